export { Clock } from "./dates/clock.ts";
export { readStamp, stampAfter } from "./dates/stamp.ts";
export { type Mapping, mappingMatrix } from "./mapping.ts";
export { parsePartition, type Specification } from "./parse.ts";
export { blockStart, coarsest, finest, type Partition } from "./partition.ts";
