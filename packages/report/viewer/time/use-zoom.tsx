import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Period } from "../../src/page-data.ts";
import { Switch, useChoice } from "../charts/choice.tsx";
import { meansOn, type Steps } from "../charts/steps.ts";
import { sentenceCase } from "../format.ts";
import { Calendar, type Span } from "./calendar.ts";
import type { TimeAxis } from "./time-axis.ts";

const WEEK = 168;
/** Beyond this many hours, a day is too narrow to show its shape. */
const MOST_HOURLY = 45 * 24;
/** In pixels. A narrower window has less than two for each day of a year. */
const NARROW = 730;
const LEAST_SPAN = 6;
const REACHES = ["all", "month", "week", "day"] as const;

type Reach = (typeof REACHES)[number];

/** The seven days from a midnight whose mean is highest. */
function highestWeek(prices: Steps, calendar: Calendar): Span {
  const days = calendar.edges("day", [0, calendar.hours]);
  const weeks = days.slice(7).map((end, day): Span => [days[day], end]);
  const means = weeks.map((week) => meansOn(prices, week)[0] || 0);
  return weeks[means.indexOf(Math.max(...means))];
}

/** The stretch of a period that all its figures show, and the controls that choose it. */
export function useZoom(period: Period, prices: Steps | undefined): [TimeAxis, JSX.Element | null] {
  const calendar = useMemo(() => Calendar.of(period), [period]);
  const { hours } = calendar;
  const [chosen, choose] = useState<{ hours: number; span: Span; reach?: Reach } | undefined>(undefined);
  const { span, reach } = chosen?.hours === hours ? chosen : { span: [0, hours] as Span, reach: "all" as const };
  const [from, to] = span;
  const lengths = to - from > 4 * MOST_HOURLY ? (["day", "month"] as const) : (["day"] as const);
  const [means, setMeans] = useChoice(innerWidth < NARROW ? lengths.toReversed() : lengths);
  const axis = { name: "Time in the period", unit: "h", span };
  if (hours <= 2 * WEEK) return [{ ...axis, calendar: period.clock && calendar }, null];

  const onZoom = ([start, end]: Span): void => {
    const length = Math.min(hours, Math.max(LEAST_SPAN, Math.ceil(end) - Math.floor(start)));
    const first = Math.max(0, Math.min(Math.floor(start), hours - length));
    choose({ hours, span: [first, first + length] });
  };
  const show = (next: Reach, hour: number): void =>
    choose({ hours, span: next === "all" ? [0, hours] : calendar.around(next, hour), reach: next });
  const move = (by: 1 | -1): void =>
    reach ? show(reach, by > 0 ? to : from - 1e-3) : onZoom([from + by * (to - from), to + by * (to - from)]);
  const whole = hours > 8700 && hours < 8800 ? "Year" : "Whole period";
  const averaged = to - from > MOST_HOURLY;
  const controls = (
    <>
      <Switch<Reach | undefined>
        label="Stretch"
        options={REACHES.filter((option) => option !== "month" || hours > MOST_HOURLY)}
        value={reach}
        onChange={(next = "all") => show(next, from)}
        describe={(option = "all") => (option === "all" ? whole : sentenceCase(option))}
      />
      <span class="switch">
        <button type="button" aria-label="Earlier" disabled={from <= 0} onClick={() => move(-1)}>
          ←
        </button>
        <button type="button" aria-label="Later" disabled={to >= hours} onClick={() => move(1)}>
          →
        </button>
      </span>
      {prices && (
        <button type="button" onClick={() => onZoom(highestWeek(prices, calendar))}>
          Week of highest prices
        </button>
      )}
      {averaged && (
        <Switch
          label="Means"
          options={lengths}
          value={means}
          onChange={setMeans}
          describe={(unit) => (unit === "day" ? "Daily means" : "Monthly means")}
        />
      )}
    </>
  );
  return [{ ...axis, calendar, means: averaged ? means : undefined, onZoom }, controls];
}
