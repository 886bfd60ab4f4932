export { readRun, writeCase, writeRun } from "@tulipa-ts/io";
export { type PythonOptions, type PythonSolverName, pythonSolver } from "@tulipa-ts/solver-python";
export type { Sweep, SweepOptions, SweepRun } from "@tulipa-ts/studies";
export * from "./index.ts";
export { readCase } from "./read.ts";
export { sweep } from "./sweep.ts";
