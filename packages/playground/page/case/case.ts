import type { DataFile } from "@tulipa-ts/io";
import type { Fault, Tables } from "@tulipa-ts/model";

/** Files that have been chosen and not yet parsed. */
export interface Upload {
  readonly name: string;
  readonly files: readonly DataFile[];
  /** A folder is always opened as a case. Other files may be added to the open one. */
  readonly isFolder: boolean;
}

/** The case in the editor. It is never changed in place, so undo keeps the earlier ones. */
export interface Case {
  readonly name: string;
  readonly tables: Tables;
  /** What was amiss in the files and has not been mended. What is amiss in the tables is found anew after each edit. */
  readonly faults: readonly Fault[];
  readonly edited: boolean;
}
