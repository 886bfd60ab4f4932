import type { CoarsenOptions } from "@tulipa-ts/studies";
import { type Command, InvalidArgumentError, Option } from "commander";
import { CASE_HELP, numberThat, parseCount, parseHours, pluginOption } from "../options.ts";
import { addRefineOptions, type RefineFlags, refineAndReport, splitFlags } from "../refine.ts";
import { counted, figure, percent, printWarnings } from "../text.ts";

const DEFAULT_SHARE = 0.25;

interface Flags extends Omit<CoarsenOptions, "carriers">, RefineFlags {
  readonly carrier?: CoarsenOptions["carriers"];
  readonly json?: true;
  readonly plugin?: string[];
}

export function addCoarsen(program: Command): void {
  const parseShare = numberThat("above 0 and at most 1, as in 0.25 for a quarter", (share) => share > 0 && share <= 1);
  const command = program
    .command("coarsen")
    .description("choose the blocks of time, to make a smaller model")
    .argument("<case>", CASE_HELP)
    .argument("<out>", "a folder for the new case")
    .option("--json", "print the sizes as one JSON object")
    .addOption(pluginOption())
    .optionsGroup("To a budget, with short blocks where net load moves:")
    .addOption(
      new Option("--share <ratio>", `at most this share of the variables (default: ${DEFAULT_SHARE})`)
        .argParser(parseShare)
        .conflicts(["variables", "uniform", "carrier"]),
    )
    .addOption(
      new Option("--variables <count>", "at most so many variables")
        .argParser(parseCount)
        .conflicts(["uniform", "carrier"]),
    )
    .optionsGroup("Uniform:")
    .option("--uniform <hours>", "the length of every block that --carrier does not set", parseHours)
    .option("--carrier <name=hours>", "the length of one carrier's blocks; may be repeated", parseCarrier)
    .action(coarsen);
  addRefineOptions(command, "split blocks");
}

function parseCarrier(text: string, earlier: Flags["carrier"] = {}): Flags["carrier"] {
  const [, name, hours] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("It must be a carrier and its hours, as in hydrogen=6.");
  return { ...earlier, [name]: parseHours(hours) };
}

async function coarsen(path: string, out: string, flags: Flags): Promise<void> {
  const [refining, { json, plugin, carrier, ...rest }] = splitFlags(flags);
  const options = carrier || Object.keys(rest).length > 0 ? { ...rest, carriers: carrier } : { share: DEFAULT_SHARE };
  if (refining.refine) return refineAndReport({ path, out, plugin, json }, { coarsen: options }, refining);
  const { rewriteCase } = await import("../rewrite-case.ts");
  const { coarsenCase } = await import("@tulipa-ts/studies");
  const { variables, warnings, notes } = await rewriteCase(path, out, plugin, (tables, methods) =>
    coarsenCase(tables, { ...options, methods }),
  );
  printWarnings(warnings, notes);
  const { before, after } = variables;
  if (json) console.log(JSON.stringify({ variables, warnings }, null, 2));
  else
    console.log(
      `Wrote a case of ${counted(after, "variable")} to ${out}: ${percent(after / before)} of ${figure(before)}.`,
    );
}
