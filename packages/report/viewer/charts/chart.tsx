import { BarChart, LineChart, SankeyChart, ScatterChart } from "echarts/charts";
import { AriaComponent, GridComponent, TooltipComponent } from "echarts/components";
import { type EChartsCoreOption, type EChartsType, getInstanceByDom, init, use } from "echarts/core";
import { SVGRenderer } from "echarts/renderers";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { INK } from "../system/palette.ts";
import { FONT } from "./parts.ts";
import { useSize } from "./use-size.ts";

use([BarChart, LineChart, SankeyChart, ScatterChart]);
use([AriaComponent, GridComponent, TooltipComponent, SVGRenderer]);

// Lets a test, or a reader at the console, ask a chart what it draws.
Object.assign(globalThis, { echarts: { getInstanceByDom } });

interface Props {
  readonly label: string;
  /** The least height. A chart grows to fill its card. */
  readonly height: number;
  /** Below this width the chart scrolls sideways. */
  readonly minWidth?: number;
  readonly option: (width: number) => EChartsCoreOption;
  /** Is given the stretch of the x axis that the pointer was dragged across. */
  readonly onDrag?: (span: readonly [number, number]) => void;
}

/** In pixels. Less is a click. */
const LEAST_DRAG = 8;

export function Chart({ label, height, minWidth, option, onDrag }: Props): JSX.Element {
  const [element, width, filled] = useSize();
  const chart = useRef<EChartsType | undefined>(undefined);
  const [dragged, setDragged] = useState<readonly [number, number] | undefined>(undefined);
  useLayoutEffect(() => () => chart.current?.dispose(), []);

  useLayoutEffect(() => {
    if (width === 0) return;
    chart.current ??= init(element.current, null, { renderer: "svg" });
    chart.current.resize({ width, height: filled });
    const base = { animation: false, textStyle: { fontFamily: FONT, color: INK } };
    chart.current.setOption({ ...base, ...option(width) }, { notMerge: true });
  }, [option, width, filled]);

  const xOf = ({ clientX }: PointerEvent): number => clientX - (element.current?.getBoundingClientRect().x ?? 0);
  const [left, right] = dragged?.toSorted((a, b) => a - b) ?? [0, 0];
  const dragging = onDrag && {
    onPointerDown: (event: PointerEvent) => event.button === 0 && setDragged([xOf(event), xOf(event)]),
    onPointerMove: (event: PointerEvent) => dragged && setDragged([dragged[0], xOf(event)]),
    onPointerCancel: () => setDragged(undefined),
    onPointerUp: finish,
    onPointerLeave: finish,
  };
  function finish(): void {
    setDragged(undefined);
    const [from, to] = [left, right].map((x) => Number(chart.current?.convertFromPixel({ xAxisIndex: 0 }, x)));
    if (right - left >= LEAST_DRAG) onDrag?.([from, to]);
  }

  return (
    <div class={onDrag ? "scroll zoomable" : "scroll"} {...dragging}>
      <div
        ref={element}
        class={minWidth ? "chart broad" : "chart"}
        role="img"
        aria-label={label}
        style={{ minHeight: `${height}px`, minWidth: `${minWidth ?? 0}px` }}
      />
      {right - left >= LEAST_DRAG && <div class="dragged" style={{ left: `${left}px`, width: `${right - left}px` }} />}
    </div>
  );
}
