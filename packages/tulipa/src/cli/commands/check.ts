import type { Command } from "commander";
import { ExitCode } from "../failure.ts";
import { CASE_HELP, pluginOption, strictOption } from "../options.ts";
import { counted } from "../text.ts";

interface Flags {
  readonly json?: true;
  readonly plugin?: string[];
  readonly strict?: true;
}

export function addCheck(program: Command): void {
  program
    .command("check")
    .description("report every fault in the input")
    .argument("<case>", CASE_HELP)
    .option("--json", "print one JSON object")
    .addOption(pluginOption())
    .addOption(strictOption())
    .action(check);
}

async function check(path: string, flags: Flags): Promise<void> {
  const { checkCase, formatFault } = await import("@tulipa-ts/model");
  const { readWithMethods } = await import("../load-case.ts");
  const { tables, methods, faults: inFiles } = await readWithMethods(path, flags.plugin);
  // Where no table could be read, the model could only add that each one is missing.
  const unreadable = inFiles.some(({ severity }) => severity === "error") && Object.keys(tables).length === 0;
  const given = [...inFiles, ...(unreadable ? [] : checkCase(tables, methods))];
  const notes = given.filter(({ note }) => note);
  const graver = given.filter(({ note }) => !note);
  const faults = [...(flags.strict ? (await import("@tulipa-ts/engine")).strictly(graver) : graver), ...notes];
  const errors = faults.filter(({ severity }) => severity === "error").length;
  if (errors > 0) process.exitCode = ExitCode.badInput;

  if (flags.json) return console.log(JSON.stringify({ status: errors > 0 ? "error" : "ok", faults }, null, 2));
  for (const fault of faults) console.log(`${fault.note ? "note" : fault.severity}: ${formatFault(fault)}`);
  const found = `${counted(errors, "error")} and ${counted(graver.length - errors, "warning")}`;
  console.log(`${path} has ${graver.length > 0 ? found : "no faults"}.`);
}
