import { withStrategy } from "@tulipa-ts/decompose";
import { joinWarnings, type Stage, solveCase, warningsOf } from "@tulipa-ts/engine";
import { otherFormats } from "@tulipa-ts/formats";
import { caseFiles, type DataFile, parseCase, runFiles, zipFiles } from "@tulipa-ts/io";
import { standardMethods as methods } from "@tulipa-ts/methods";
import { checkCase, columnTypes, type Fault, type Run, type Tables } from "@tulipa-ts/model";
import { type ComparedRun, comparedTables, renderComparison, renderReport } from "@tulipa-ts/report";
import type { Progress } from "@tulipa-ts/solver";
import { highs, locateHighs } from "@tulipa-ts/solver-highs";
import { ipm } from "@tulipa-ts/solver-ipm";
import { expose } from "comlink";
import wasm from "highs/runtime";
import type { Case } from "../case/case.ts";
import { type Layouts, layoutsOf } from "../case/layouts.ts";
import { signalOf } from "./stop-flag.ts";

export interface Activity {
  readonly stage: Stage | "report";
  readonly progress?: Progress;
}

export interface Solved {
  /** With only the tables that a comparison reads. */
  readonly run: Run;
  readonly report: string;
}

locateHighs(new URL(wasm, location.href));

const types = columnTypes(methods);
let last: { readonly run: Run; readonly report: string } | undefined;

/** Everything that takes time. Each call runs in a worker, so that the page stays responsive. */
const tasks = {
  layouts: (): Layouts => layoutsOf(methods, types),

  async parse(files: readonly DataFile[]): ReturnType<typeof parseCase> {
    // A format may add functions, which cannot leave a worker.
    const { tables, faults } = await parseCase(files, types, otherFormats);
    return { tables, faults };
  },

  check: (tables: Tables): readonly Fault[] => checkCase(tables, methods),

  async solve(
    { name, tables, faults }: Case,
    gap: number,
    stopFlag: string,
    tell: (activity: Activity) => void,
  ): Promise<Solved> {
    const solved = await solveCase(tables, {
      methods,
      solver: withStrategy(highs, "auto", { interiorPoint: ipm }),
      gap,
      signal: signalOf(stopFlag),
      onStage: (stage) => tell({ stage }),
      onProgress: (progress) => tell({ stage: "solve", progress }),
    });
    tell({ stage: "report" });
    const summary = { ...solved.summary, ...joinWarnings(warningsOf(faults), solved.summary) };
    const run = { summary, tables: solved.tables };
    last = { run, report: renderReport(run, { title: name }) };
    const few = comparedTables.flatMap((table) => (table in run.tables ? [[table, run.tables[table]]] : []));
    return { run: { summary, tables: Object.fromEntries(few) }, report: last.report };
  },

  compare: (runs: readonly ComparedRun[]): string => renderComparison(runs),

  async zipResults(): Promise<Uint8Array> {
    if (!last) throw new Error("Nothing has been solved.");
    return zipFiles(await runFiles(last.run, { extraFiles: { "report.html": last.report } }));
  },

  zipCase: async (tables: Tables): Promise<Uint8Array> => zipFiles(await caseFiles(tables)),
};

export type Tasks = typeof tasks;

expose(tasks);
