import type { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { UsageError } from "../failure.ts";
import { pythonOption } from "../options.ts";

interface Listed {
  readonly name: string;
  readonly usable: boolean;
  readonly version: string | null;
  /** What it lacks, and the remedy. */
  readonly problem: string | null;
}

export function addSolvers(program: Command): void {
  program
    .command("solvers")
    .description("list the solvers that are usable on this machine")
    .option("--json", "print one JSON object")
    .addOption(pythonOption())
    .action(list);
}

async function list({ json }: { readonly json?: true }): Promise<void> {
  const { BACKENDS } = await import("../load-solver.ts");
  const { SolverError } = await import("@tulipa-ts/solver");
  const solvers = await Promise.all(
    [...BACKENDS].map(async ([name, load]): Promise<Listed> => {
      try {
        const version = (await (await load(".")).version?.()) ?? `tulipa ${manifest.version}`;
        return { name, usable: true, version, problem: null };
      } catch (error) {
        if (!(error instanceof SolverError || error instanceof UsageError)) throw error;
        return { name, usable: false, version: null, problem: error.message };
      }
    }),
  );
  if (json) return console.log(JSON.stringify({ solvers }, null, 2));
  const width = Math.max(...solvers.map(({ name }) => name.length));
  for (const usable of [true, false]) {
    const group = solvers.filter((solver) => solver.usable === usable);
    if (group.length > 0) console.log(usable ? "Usable with --solver:" : "\nNot usable:");
    for (const { name, version, problem } of group) console.log(`  ${name.padEnd(width)}  ${version ?? problem}`);
  }
}
