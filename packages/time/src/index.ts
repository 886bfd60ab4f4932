export { Clock } from "./dates/clock.ts";
export type { Intervals } from "./dates/intervals.ts";
export { readStamp, stampAfter } from "./dates/stamp.ts";
export { isStamp, readTimeColumn, type TimeColumnOptions } from "./dates/time-column.ts";
export { TimeError } from "./dates/time-error.ts";
export { type Mapping, mappingMatrix } from "./mapping.ts";
export { parsePartition, type Specification } from "./parse.ts";
export { blockStart, coarsest, finest, type Partition } from "./partition.ts";
