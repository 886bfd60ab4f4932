import { groupBy, ranked, sum, sumBy } from "../../src/groups.ts";
import { NEUTRALS, type Paint } from "../system/palette.ts";
import type { Technologies } from "../system/technologies.ts";

/** One layer of a stacked bar chart: a value for each bar. */
export interface Stack {
  readonly name: string;
  readonly paint: Paint;
  readonly values: readonly number[];
}

export interface Amount {
  readonly bar: number;
  readonly technology: string;
  readonly amount: number;
}

/** Amounts below this are a solver's rounding. */
export const NEGLIGIBLE = 1e-6;

const MOST_STACKS = 20;

/** A layer for each technology that has any amount, the largest first. */
export function stacksOf(amounts: readonly Amount[], bars: number, technologies: Technologies): Stack[] {
  const stacks = [...groupBy(amounts, ({ technology }) => technology)].map(([name, own]) => {
    const totals = sumBy(
      own,
      ({ bar }) => bar,
      ({ amount }) => amount,
    );
    const values = Array.from({ length: bars }, (_, bar) => totals.get(bar) ?? 0);
    return [{ name, paint: technologies.paint(name), values }, sum(values, Math.abs)] as const;
  });
  // An interior point leaves traces of everything. The largest may stand for "no limit", so the second is the yardstick.
  const [, second = 0] = stacks.map(([, size]) => size).sort((a, b) => b - a);
  return ranked(new Map(stacks.filter(([, size]) => size > NEGLIGIBLE * Math.max(1, second))));
}

export const totalsOf = (stacks: readonly Stack[], bars: number): number[] =>
  Array.from({ length: bars }, (_, bar) => sum(stacks, ({ values }) => values[bar]));

/** No more layers than a legend can hold: the last ones are added up. */
export function folded(stacks: readonly Stack[]): readonly Stack[] {
  if (stacks.length <= MOST_STACKS) return stacks;
  const rest = stacks.slice(MOST_STACKS - 1);
  const paint: Paint = { colour: NEUTRALS.slate, hatch: 1 };
  const others = { name: `${rest.length} others`, paint, values: totalsOf(rest, rest[0].values.length) };
  return [...stacks.slice(0, MOST_STACKS - 1), others];
}

const GIANT = 20;

/** The first layer, if it is many times all the others together. */
export function giantOf([first, ...rest]: readonly Stack[]): Stack | undefined {
  const sizeOf = ({ values }: Stack): number => sum(values, Math.abs);
  return rest.length > 1 && sizeOf(first) > GIANT * sum(rest, sizeOf) ? first : undefined;
}
