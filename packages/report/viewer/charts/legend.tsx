import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Paint } from "../system/palette.ts";

export interface LegendItem {
  readonly name: string;
  readonly paint: Paint;
  readonly line?: boolean;
}

export function Hatching({ paint }: { readonly paint: Paint }): JSX.Element | null {
  if (!paint.hatch) return null;
  const path = paint.hatch < 0 ? "M0 7L7 0M0 14L14 0M7 14L14 7" : "M0 7L7 14M0 0L14 14M7 0L14 7";
  return <path d={path} stroke="#fff" stroke-width="1.6" />;
}

export function Swatch({ paint, line }: LegendItem): JSX.Element {
  return (
    <svg width="14" height="14" aria-hidden="true">
      <rect y={line ? 6 : 0} width="14" height={line ? 2.5 : 14} rx="2" fill={paint.colour} />
      <Hatching paint={paint} />
    </svg>
  );
}

export function Legend({ items }: { readonly items: readonly LegendItem[] }): JSX.Element {
  return (
    <div class="legend">
      {items.map((item) => (
        <span>
          <Swatch {...item} />
          {item.name}
        </span>
      ))}
    </div>
  );
}

/** A legend whose entries hide and show their series, and the items that are left showing. */
export function useLegend<T extends LegendItem>(items: readonly T[]): [shown: T[], legend: JSX.Element] {
  const [hidden, setHidden] = useState<readonly string[]>([]);
  const toggle = (name: string): void =>
    setHidden(hidden.includes(name) ? hidden.filter((other) => other !== name) : [...hidden, name]);
  const entries = [...new Map(items.map((item) => [item.name, item])).values()];
  const legend = (
    <div class="legend">
      {entries.map((item) => (
        <button type="button" aria-pressed={!hidden.includes(item.name)} onClick={() => toggle(item.name)}>
          <Swatch {...item} />
          {item.name}
        </button>
      ))}
    </div>
  );
  return [items.filter(({ name }) => !hidden.includes(name)), legend];
}
