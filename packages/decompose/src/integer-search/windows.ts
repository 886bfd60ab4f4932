import type { Lp } from "@tulipa-ts/lp";
import { LINK } from "../split/layout.ts";
import type { Incidence, Timeline } from "./timeline.ts";

/** An equation of more entries is a sum over time, and ties no timestep to its neighbour. */
const SHORT_ROW = 16;

/** The times from `from` up to `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A span whose integers are searched, and a margin in which the other columns can follow. */
export interface Window extends Span {
  /** Of both, in ascending order. */
  readonly columns: Int32Array;
}

/** Covers the timeline with spans of about `length`. If `shifted`, they begin halfway through the others. */
export function spansOf(timeline: Timeline, length: number, shifted = false): Span[] {
  const count = Math.max(1, Math.round(timeline.length / length));
  const edge = (k: number): number => {
    const even = Math.round(((k - (shifted ? 0.5 : 0)) * timeline.length) / count);
    return Math.min(Math.max(even, 0), timeline.length);
  };
  const spans = Array.from({ length: count + (shifted ? 1 : 0) }, (_, k) => ({ from: edge(k), to: edge(k + 1) }));
  return spans.filter(({ from, to }) => from < to);
}

/** The margin also lies around each time that an equation ties to the span, as the end of a cycle is to its start. */
export function windowOf(lp: Lp, incidence: Incidence, timeline: Timeline, span: Span, margin: number): Window {
  const { time, start, length } = timeline;
  const [from, to] = [Math.max(span.from, 0), Math.min(span.to, length)];
  const open = new Uint8Array(length).fill(1, Math.max(0, from - margin), to + margin);
  for (const j of timeline.columns.subarray(start[from], start[to])) {
    for (let e = incidence.start[j]; e < incidence.start[j + 1]; e++) {
      const i = incidence.index[e];
      if (lp.rowLower[i] !== lp.rowUpper[i] || lp.rowStart[i + 1] - lp.rowStart[i] > SHORT_ROW) continue;
      for (let k = lp.rowStart[i]; k < lp.rowStart[i + 1]; k++) {
        const t = time[lp.column[k]];
        if (t !== LINK && (t < from - 1 || t > to)) open.fill(1, Math.max(0, t - margin), t + margin + 1);
      }
    }
  }
  const columns = new Int32Array(open.reduce((sum, flag, t) => sum + flag * (start[t + 1] - start[t]), 0));
  for (let t = 0, count = 0; t < length; t++) {
    if (!open[t]) continue;
    columns.set(timeline.columns.subarray(start[t], start[t + 1]), count);
    count += start[t + 1] - start[t];
  }
  return { from, to, columns: columns.sort() };
}

/** Takes from `pending` up to `size` spans that lie at least `distance` apart, the earlier in the list first. */
export function takeBatch<S extends Span>(pending: S[], size: number, distance: number): S[] {
  const batch: S[] = [];
  for (let k = 0; k < pending.length && batch.length < size; k++) {
    const { from, to } = pending[k];
    if (batch.every((other) => other.to + distance <= from || to + distance <= other.from)) {
      batch.push(...pending.splice(k--, 1));
    }
  }
  return batch;
}
