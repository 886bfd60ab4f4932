import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { distinct, largest } from "../../src/groups.ts";
import { Select, useChoice } from "../charts/choice.tsx";
import { COOL, ColourLegend, type ColourScale, scaleOver, WARM } from "../charts/colour-scale.tsx";
import type { Figures } from "../charts/data-table.tsx";
import { Figure } from "../charts/figure.tsx";
import { FONT } from "../charts/parts.ts";
import type { Trace } from "../charts/step-figure.tsx";
import { added, type Steps } from "../charts/steps.ts";
import { useSize } from "../charts/use-size.ts";
import { formatAmount, POWER, priceIn, scaleFor, type Units } from "../format.ts";
import { INK, MUTED } from "../system/palette.ts";
import type { Calendar } from "../time/calendar.ts";
import { type Day, dayGrid } from "../time/day-grid.ts";
import type { TimeAxis } from "../time/time-axis.ts";
import type { Moment } from "./moment.ts";

interface Props extends Moment {
  readonly calendar: Calendar;
  readonly prices: Steps | undefined;
  readonly dispatch: readonly Trace[];
}

const PRICE = "Price";
const HOURS = Array.from({ length: 24 }, (_, hour) => `${String(hour).padStart(2, "0")}:00`);

export function HeatMapFigure({ calendar, prices, dispatch, data, site, time }: Props): JSX.Element | null {
  const options = distinct([...(prices ? [PRICE] : []), ...dispatch.map(({ name }) => name)]);
  const [name, setName] = useChoice(options);
  const isPrice = prices !== undefined && name === PRICE;
  const [days, scale] = useMemo(() => {
    const steps = isPrice ? prices : added(dispatch.filter((trace) => trace.name === name).map((trace) => trace.steps));
    const days = dayGrid(steps, calendar);
    return [
      days,
      scaleOver(
        isPrice ? WARM : COOL,
        days.flatMap(({ hours }) => hours),
      ),
    ] as const;
  }, [name, prices, dispatch, calendar]);
  if (options.length === 0) return null;

  const units = isPrice ? priceIn(data.currency) : POWER;
  const amounts = scaleFor(largest([scale.low, scale.high], Number), units);
  const figures = (): Figures => ({
    header: [`Day (${units[0]})`, ...HOURS],
    rows: days.map(({ span, hours }) => [calendar.date(span[0]), ...hours]),
  });
  return (
    <Figure
      wide
      title={`Day by hour at ${site.name}`}
      note={`${name}${isPrice ? "" : ", net"}. Choose a day to see the week around it.`}
      figures={figures}
      controls={<Select label="Quantity" options={options} value={name} onChange={setName} />}
    >
      <HeatMap {...{ days, scale, calendar, time, units }} />
      <ColourLegend scale={scale} name={amounts.unit} format={amounts.label} />
    </Figure>
  );
}

/** One pixel for each hour: 8,760 shapes would slow the page. */
function pictureOf(days: readonly Day[], scale: ColourScale): string {
  const canvas = Object.assign(document.createElement("canvas"), { width: days.length, height: 24 });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  for (const [day, { hours }] of days.entries()) {
    for (const [hour, value] of hours.entries()) {
      if (Number.isNaN(value)) continue;
      context.fillStyle = scale.of(value);
      context.fillRect(day, hour, 1, 1);
    }
  }
  return canvas.toDataURL();
}

const [LEFT, TOP, ROW] = [44, 8, 8];
const BOTTOM = TOP + 24 * ROW;

interface HeatMapProps {
  readonly days: readonly Day[];
  readonly scale: ColourScale;
  readonly calendar: Calendar;
  readonly time: TimeAxis;
  readonly units: Units;
}

function HeatMap({ days, scale, calendar, time, units }: HeatMapProps): JSX.Element {
  const [element, width] = useSize();
  const [pointed, setPointed] = useState<readonly [day: number, hour: number] | undefined>(undefined);
  const picture = useMemo(() => pictureOf(days, scale), [days, scale]);
  const inner = Math.max(1, width - LEFT - 12);
  const xOf = (hour: number): number => {
    const day = days.findIndex(({ span }) => hour < span[1]);
    return LEFT + inner * (day < 0 ? 1 : day / days.length);
  };
  const cellAt = ({ clientX, clientY, currentTarget }: MouseEvent): readonly [number, number] => {
    const box = (currentTarget as Element).getBoundingClientRect();
    const index = (share: number, count: number): number => Math.max(0, Math.min(count - 1, Math.floor(share * count)));
    return [index((clientX - box.x) / box.width, days.length), index((clientY - box.y) / box.height, 24)];
  };
  const showWeek = (event: MouseEvent): void => {
    const [start] = days[cellAt(event)[0]].span;
    time.onZoom?.([start - 72, start + 96]);
  };
  const [from, to] = time.span ?? [0, calendar.hours];
  const value = pointed && days[pointed[0]]?.hours[pointed[1]];
  return (
    <div ref={element} class="scroll">
      <svg
        class="heat-map"
        width={width}
        height={BOTTOM + 40}
        font-family={FONT}
        font-size="12"
        fill={MUTED}
        role="img"
        aria-label="Heat map"
      >
        {/* biome-ignore lint/a11y/noStaticElementInteractions: the keyboard has the table and the buttons for the stretch */}
        <image
          href={picture}
          x={LEFT}
          y={TOP}
          width={inner}
          height={24 * ROW}
          preserveAspectRatio="none"
          style="image-rendering: pixelated"
          onPointerMove={(event) => setPointed(cellAt(event))}
          onPointerLeave={() => setPointed(undefined)}
          onClick={showWeek}
        />
        {[0, 6, 12, 18].map((hour) => (
          <text x={LEFT - 6} y={TOP + hour * ROW + 8} text-anchor="end">
            {HOURS[hour]}
          </text>
        ))}
        {[...calendar.ticks([0, calendar.hours], inner / 62)].map(([hour, label]) => (
          <g transform={`translate(${xOf(hour)} ${BOTTOM})`}>
            <path d="M0 0v5" stroke={MUTED} />
            <text y="18" text-anchor="middle">
              {label}
            </text>
          </g>
        ))}
        {to - from < calendar.hours && (
          <rect
            x={xOf(from)}
            y={TOP - 3}
            width={Math.max(2, xOf(to) - xOf(from))}
            height={24 * ROW + 6}
            fill="none"
            stroke={INK}
            stroke-width="1.5"
          />
        )}
        {pointed && value !== undefined && !Number.isNaN(value) && (
          <text x={LEFT + inner / 2} y={BOTTOM + 36} text-anchor="middle" font-weight="600" fill={INK}>
            {`${calendar.date(days[pointed[0]].span[0])} ${HOURS[pointed[1]]}: ${formatAmount(value, units)}`}
          </text>
        )}
      </svg>
    </div>
  );
}
