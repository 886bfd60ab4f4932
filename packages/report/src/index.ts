export type { Difference } from "./page-data.ts";
export { costsByKind } from "./plan.ts";
export {
  type ComparedRun,
  comparedTables,
  differences,
  type ReportOptions,
  renderComparison,
  renderReport,
} from "./render.ts";
