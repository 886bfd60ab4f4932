const formats = new Map<number, Intl.NumberFormat>();

export function formatNumber(value: number, digits = 4): string {
  const format = formats.get(digits) ?? new Intl.NumberFormat("en", { maximumSignificantDigits: digits });
  formats.set(digits, format);
  return format.format(Math.abs(value) < 1e-9 ? 0 : value).replace("-", "−");
}

export const formatPercent = (share: number): string => `${formatNumber(100 * share, 3)}%`;

export const signed = (text: string, value: number): string => (value > 0 ? `+${text}` : text);

export function formatSeconds(seconds: number): string {
  return seconds < 120 ? `${formatNumber(seconds, seconds < 1 ? 2 : 3)} s` : `${formatNumber(seconds / 60, 3)} min`;
}

export const counted = (count: number, noun: string): string =>
  `${formatNumber(count, 15)} ${noun}${count === 1 ? "" : "s"}`;

/** `start_up` as "Start up". */
export const sentenceCase = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");

export const shortened = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1)}…` : text;

/** The names of a unit and of its multiples by a thousand. */
export type Units = readonly string[];

export const POWER: Units = ["MW", "GW", "TW"];
export const ENERGY: Units = ["MWh", "GWh", "TWh"];
export const MASS: Units = ["t", "kt", "Mt", "Gt"];

export const moneyIn = (currency: string | undefined): Units => [
  currency ?? "currency units",
  ...["thousand", "million", "billion", "trillion"].map((multiple) =>
    currency ? `${multiple} ${currency}` : multiple,
  ),
];

export const priceIn = (currency: string | undefined, per = "MWh"): Units => [`${currency ?? "currency"} per ${per}`];

export interface Scale {
  readonly unit: string;
  /** A value in the base unit, as a bare number of `unit`. */
  number(value: number): string;
  /** The same to as many decimals as the largest value has, but with two digits at least. */
  label(value: number): string;
  /** The same with the unit after it. */
  text(value: number): string;
}

/** The multiple that suits values up to `most`. */
export function scaleFor(most: number, units: Units): Scale {
  const step = Math.max(0, Math.min(units.length - 1, Math.floor(Math.log10(Math.abs(most) / 2) / 3)));
  const number = (value: number): string => formatNumber(value / 1000 ** step);
  const decimals = Math.min(6, Math.max(0, 2 - Math.floor(Math.log10(Math.abs(most) / 1000 ** step || 1))));
  const label = (value: number): string => {
    const scaled = value / 1000 ** step;
    const rounded = Number(scaled.toFixed(decimals));
    return Math.abs(rounded) < 10 ** (1 - decimals) ? formatNumber(scaled, 2) : formatNumber(rounded, 15);
  };
  return { unit: units[step], number, label, text: (value) => `${number(value)} ${units[step]}` };
}

export const formatAmount = (value: number, units: Units): string => scaleFor(value, units).text(value);
