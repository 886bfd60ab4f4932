import { withStrategy } from "@tulipa-ts/decompose";
import { type Stage, solveCase } from "@tulipa-ts/engine";
import { otherFormats } from "@tulipa-ts/formats";
import { caseFiles, type DataFile, parseCase, runFiles, zipFiles } from "@tulipa-ts/io";
import { standardMethods as methods } from "@tulipa-ts/methods";
import { checkCase, columnTypes, type Fault, formatFault, type Run, type Summary, type Tables } from "@tulipa-ts/model";
import { renderReport } from "@tulipa-ts/report";
import type { Progress } from "@tulipa-ts/solver";
import { highs, locateHighs } from "@tulipa-ts/solver-highs";
import { expose } from "comlink";
import wasm from "highs/runtime";
import type { Case } from "../case/case.ts";

export interface Activity {
  readonly stage: Stage | "report";
  readonly progress?: Progress;
}

export interface Solved {
  readonly summary: Summary;
  readonly report: string;
}

locateHighs(new URL(wasm, location.href));

const types = columnTypes(methods);
let last: { readonly run: Run; readonly report: string } | undefined;

/** Everything that takes time. Each call runs in a worker, so that the page stays responsive. */
const tasks = {
  columnTypes: (): typeof types => types,

  parse: (files: readonly DataFile[]): ReturnType<typeof parseCase> => parseCase(files, types, otherFormats),

  check: (tables: Tables): readonly Fault[] => checkCase(tables, methods),

  async solve({ name, tables, faults }: Case, gap: number, tell: (activity: Activity) => void): Promise<Solved> {
    const solved = await solveCase(tables, {
      methods,
      solver: withStrategy(highs, "auto"),
      gap,
      onStage: (stage) => tell({ stage }),
      onProgress: (progress) => tell({ stage: "solve", progress }),
    });
    tell({ stage: "report" });
    const summary = { ...solved.summary, warnings: [...faults.map(formatFault), ...solved.summary.warnings] };
    const run = { summary, tables: solved.tables };
    last = { run, report: renderReport(run, { title: name }) };
    return { summary, report: last.report };
  },

  async zipResults(): Promise<Uint8Array> {
    if (!last) throw new Error("Nothing has been solved.");
    return zipFiles(await runFiles(last.run, { extraFiles: { "report.html": last.report } }));
  },

  zipCase: async (tables: Tables): Promise<Uint8Array> => zipFiles(await caseFiles(tables)),
};

export type Tasks = typeof tasks;

expose(tasks);
