export type { Difference } from "./page-data.ts";
export {
  type ComparedRun,
  comparedTables,
  differences,
  type ReportOptions,
  renderComparison,
  renderReport,
} from "./render.ts";
