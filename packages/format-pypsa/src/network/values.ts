/** One number for all time, or one for each scenario and snapshot. NaN is no value. */
export type Values = number | Float64Array;

export const valueAt = (values: Values, step: number): number => (typeof values === "number" ? values : values[step]);

/** Values that never change become one number. */
export function collapsed(values: Values): Values {
  if (typeof values === "number") return values;
  const [first] = values;
  return values.every((value) => value === first || (Number.isNaN(value) && Number.isNaN(first))) ? first : values;
}

export function mapped(values: Values, change: (value: number) => number): Values {
  return typeof values === "number" ? change(values) : collapsed(values.map(change));
}

export function combined(a: Values, b: Values, join: (a: number, b: number) => number): Values {
  if (typeof a === "number") return mapped(b, (value) => join(a, value));
  return collapsed(a.map((value, step) => join(value, valueAt(b, step))));
}

export const times = (a: Values, b: Values): Values => (b === 1 ? a : combined(a, b, (x, y) => x * y));

export const over = (a: Values, b: Values): Values => (b === 1 ? a : combined(a, b, (x, y) => x / y));

export const negated = (values: Values): Values => mapped(values, (value) => 0 - value);

export function some(values: Values, test: (value: number) => boolean): boolean {
  return typeof values === "number" ? test(values) : values.some(test);
}

export const isEverNegative = (values: Values): boolean => some(values, (value) => value < 0);

export const isEverGiven = (values: Values): boolean => some(values, (value) => !Number.isNaN(value));

/** The largest size that any of them has. */
export function largest(values: Values): number {
  return typeof values === "number" ? Math.abs(values) : values.reduce((most, v) => Math.max(most, Math.abs(v)), 0);
}
