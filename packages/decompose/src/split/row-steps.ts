import type { Lp } from "@tulipa-ts/lp";
import { LINK } from "./layout.ts";

/** The step that most of a row's columns have, links aside (by Boyer and Moore's vote), or the later of two. */
export function rowSteps({ rowLower, rowStart, column }: Lp, owner: Int32Array, step: Int32Array): Int32Array {
  const steps = new Int32Array(rowLower.length);
  for (let i = 0; i < steps.length; i++) {
    let votes = 0;
    for (let k = rowStart[i]; k < rowStart[i + 1]; k++) {
      if (owner[column[k]] === LINK) continue;
      const at = step[column[k]];
      if (votes === 0) steps[i] = at;
      votes += at === steps[i] ? 1 : -1;
      if (votes === 0) steps[i] = Math.max(steps[i], at);
    }
  }
  return steps;
}
