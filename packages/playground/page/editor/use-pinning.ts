import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";

/** Of the width in which the table is shown. Key columns beyond it scroll with the rest. */
const MOST_PINNED = 0.6;

type Pin = (column: string) => { readonly class: string; readonly style: string } | undefined;

/** Keeps the key columns in view beside the row numbers. Gives the ref of the element that scrolls, and each cell's props. */
export function usePinning(
  columns: readonly string[],
  key: readonly string[],
): [RefObject<HTMLDivElement | null>, Pin] {
  const element = useRef<HTMLDivElement>(null);
  const [lefts, setLefts] = useState<ReadonlyMap<string, number>>(new Map());
  useLayoutEffect(() => {
    const grid = element.current as HTMLDivElement;
    const heads = [...grid.querySelectorAll("thead th")];
    const measure = (): void => {
      const [numbers, ...widths] = heads.map((head) => head.getBoundingClientRect().width);
      const found = new Map<string, number>();
      let left = numbers;
      for (const [at, column] of columns.entries()) {
        if (!key.includes(column) || left + widths[at] > MOST_PINNED * (grid.parentElement?.clientWidth ?? 0)) continue;
        found.set(column, left);
        left += widths[at];
      }
      grid.style.setProperty("--pinned", `${left}px`);
      setLefts(found);
    };
    const observer = new ResizeObserver(measure);
    for (const observed of [grid, ...heads]) observer.observe(observed);
    return () => observer.disconnect();
  }, [JSON.stringify([columns, key])]);
  return [
    element,
    (column) => (lefts.has(column) ? { class: "pinned", style: `left: ${lefts.get(column)}px` } : undefined),
  ];
}
