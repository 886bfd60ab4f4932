import type { Fault } from "@tulipa-ts/model";
import type { Case } from "../case/case.ts";
import type { OpenCase } from "../case/use-case.ts";

export interface EditorProps extends OpenCase {
  readonly current: Case;
}

export interface TableProps extends EditorProps {
  readonly name: string;
  /** The fault to bring into view. */
  readonly shown?: Fault;
}
