import { backendOn, type InteriorPoint } from "./backend.ts";
import { node } from "./threads/node.ts";

/** A primal-dual interior-point method for LPs, with spans of time on worker threads. */
export const ipm: InteriorPoint = backendOn(node);
