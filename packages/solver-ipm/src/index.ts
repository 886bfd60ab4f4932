import { backendOn, type InteriorPoint } from "./backend.ts";

/** A primal-dual interior-point method for LPs. In a browser, all of it runs in the calling thread. */
export const ipm: InteriorPoint = backendOn({ cores: 1, memoryBytes: 2 ** 32 });
