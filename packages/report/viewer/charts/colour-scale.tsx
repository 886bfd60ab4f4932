import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { formatNumber } from "../format.ts";
import { MUTED } from "../system/palette.ts";
import { FONT } from "./parts.ts";

/** Each falls steadily in lightness, so that it reads without telling hues apart. */
export const WARM = ["#fdf3c9", "#f8c05a", "#e8762f", "#b5302f", "#4f1240"];
export const COOL = ["#f1f8e4", "#9bd6b9", "#3aa7c2", "#235ba5", "#131c52"];
/** For lines, which must show against the land even at the low end. */
export const LOADING = ["#b4c4d4", "#7fa9c9", "#e0a23c", "#d4582a", "#8c1127"];

export interface ColourScale {
  readonly ramp: readonly string[];
  readonly low: number;
  readonly high: number;
  /** Whether values lie beyond the low and the high end. */
  readonly beyond: readonly [boolean, boolean];
  of(value: number): string;
}

export function colourScale(
  ramp: readonly string[],
  low: number,
  high: number,
  beyond: ColourScale["beyond"] = [false, false],
): ColourScale {
  const channels = ramp.map((hex) => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16)));
  const of = (value: number): string => {
    const position = (ramp.length - 1) * (high > low ? Math.min(1, Math.max(0, (value - low) / (high - low))) : 0.5);
    const below = Math.min(ramp.length - 2, Math.floor(position));
    const mixed = channels[below].map((from, channel) =>
      Math.round(from + (position - below) * (channels[below + 1][channel] - from)),
    );
    return `rgb(${mixed.join(" ")})`;
  };
  return { ramp, low, high, beyond, of };
}

/** A few hours of scarcity would leave all others one colour, so the scale leaves out the extreme 2% at each end. */
export function scaleOver(ramp: readonly string[], values: readonly number[]): ColourScale {
  const sorted = Float64Array.from(values.filter(Number.isFinite)).sort();
  const [least = 0, most = 0] = [sorted[0], sorted.at(-1)];
  const tail = Math.floor(0.02 * sorted.length);
  const [low = 0, high = 0] = [sorted[tail], sorted.at(-1 - tail)];
  const noise = 1e-4 * Math.max(Math.abs(least), Math.abs(most));
  const clean = (value: number): number => (Math.abs(value) < 1e-4 * Math.abs(high) ? 0 : value);
  if (high - low <= 1e-3 * Math.abs(high) + 1e-6)
    return colourScale(ramp, clean(least), most - least > noise ? most : clean(least));
  return colourScale(ramp, clean(low), high, [low - least > noise, most - high > noise]);
}

export function ColourLegend({
  scale,
  name,
  format = (value) => formatNumber(value, 3),
}: {
  readonly scale: ColourScale;
  readonly name: string;
  readonly format?: (value: number) => string;
}): JSX.Element {
  const { ramp, low, high, beyond } = scale;
  const id = useId();
  return (
    <div class="legend">
      <span>{name}</span>
      <svg width="280" height="18" font-family={FONT} font-size="12" fill={MUTED} aria-label="Colour scale">
        <linearGradient id={id}>
          {ramp.map((colour, index) => (
            <stop offset={index / (ramp.length - 1)} stop-color={high > low ? colour : scale.of(low)} />
          ))}
        </linearGradient>
        <text x="58" y="13" text-anchor="end">
          {`${beyond[0] ? "≤ " : ""}${format(low)}`}
        </text>
        <rect x="64" y="3" width="150" height="12" rx="2" fill={`url(#${id})`} />
        <text x="220" y="13">{`${beyond[1] ? "≥ " : ""}${format(high)}`}</text>
      </svg>
    </div>
  );
}
