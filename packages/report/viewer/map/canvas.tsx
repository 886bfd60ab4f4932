import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Place } from "../../src/page-data.ts";
import { FONT } from "../charts/parts.ts";
import { useSize } from "../charts/use-size.ts";

export interface Scales {
  /** Pixels to a unit of the map. */
  readonly scale: number;
  /** The same before zooming. */
  readonly fitted: number;
}

interface Props {
  readonly land: string;
  /** The places to bring into view. */
  readonly framed: readonly Place[];
  readonly children: (scales: Scales) => ComponentChildren;
}

const MARGIN = 30;
const MOST_HEIGHT = 760;
/** In units of the map: a single place is shown with this much around it. */
const LEAST_EXTENT = 60;

/** The land, and what stands on it. A wheel or one finger scrolls the page, so zooming takes Ctrl or two fingers. */
export function Canvas({ land, framed, children }: Props): JSX.Element {
  const [element, width] = useSize();
  const svg = useRef<SVGSVGElement>(null);
  const [moved, setMoved] = useState(zoomIdentity);
  const [behaviour] = useState(() =>
    zoom<SVGSVGElement, unknown>()
      .scaleExtent([0.25, 256])
      .filter((event) =>
        event.type === "wheel" ? event.ctrlKey || event.metaKey : (event.touches?.length ?? 2) > 1 && !event.button,
      )
      .on("zoom", ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) => setMoved(transform)),
  );
  const target = () => select(svg.current as SVGSVGElement);
  const reset = (): void => behaviour.transform(target(), zoomIdentity);
  useLayoutEffect(() => void target().call(behaviour), []);
  useLayoutEffect(reset, [framed]);

  const [[x, across], [y, down]] = (["x", "y"] as const).map((axis) => {
    const [least, most] = [Math.min, Math.max].map((end) =>
      framed.reduce((at, place) => end(at, place[axis]), framed[0][axis]),
    );
    return [(least + most) / 2, Math.max(LEAST_EXTENT, most - least)];
  });
  const fitted = Math.max(1e-6, Math.min((width - 2 * MARGIN) / across, (MOST_HEIGHT - 2 * MARGIN) / down));
  const height = Math.max(320, fitted * down + 2 * MARGIN);
  const scale = fitted * moved.k;
  // Moving the map leaves its marks as they are.
  const marks = useMemo(() => width > 0 && children({ scale, fitted }), [children, scale, fitted]);
  const ground = useMemo(
    () => (
      <path
        d={land}
        fill="#fbfaf6"
        stroke="#b5bec8"
        stroke-width="0.8"
        stroke-linejoin="round"
        vector-effect="non-scaling-stroke"
      />
    ),
    [land],
  );
  return (
    <div ref={element} class="scroll map">
      <svg ref={svg} width={width} height={height} font-family={FONT} aria-label="Map">
        <rect width={width} height={height} fill="#e3edf5" />
        <g transform={`${moved} translate(${width / 2} ${height / 2}) scale(${fitted}) translate(${-x} ${-y})`}>
          {ground}
          {marks}
        </g>
      </svg>
      <div class="switch">
        <button type="button" aria-label="Zoom in" onClick={() => behaviour.scaleBy(target(), 2)}>
          +
        </button>
        <button type="button" aria-label="Zoom out" onClick={() => behaviour.scaleBy(target(), 0.5)}>
          −
        </button>
        <button type="button" onClick={reset}>
          Fit
        </button>
      </div>
    </div>
  );
}
