import fc from "fast-check";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { parquetWriteBuffer } from "../../../io/node_modules/hyparquet-writer/src/index.js";
import { row, text, workbook } from "../../../io/test/workbook.ts";
import { solve } from "../../src/node.ts";
import { csv, type Files, HOUR, town } from "./support.ts";

/** From before the leap day until all of these zones have changed their clocks twice. */
const STEPS = 24 * 252;
const ZONES = ["Europe/Berlin", "Europe/London", "America/New_York", "Australia/Sydney"];
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** The wall clock, from `Intl` and not from our own code. */
function momentsIn(timeZone: string, start: number) {
  const format = new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "medium" });
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const instant = start + step * HOUR;
    const local = format.format(instant);
    const [Y, M, D, h] = local.split(/[- :]/);
    const wall = Date.parse(`${local.replace(" ", "T")}Z`);
    const ahead = (wall - instant) / HOUR;
    const offset = `${ahead < 0 ? "-" : "+"}${String(Math.abs(ahead)).padStart(2, "0")}:00`;
    const twelve = `${Number(h) % 12 || 12}:00 ${Number(h) < 12 ? "AM" : "PM"}`;
    return { instant, utc: new Date(instant).toISOString(), wall, local, Y, M, D, h, offset, twelve };
  });
}

type Moment = ReturnType<typeof momentsIn>[number];
type Series = { moments: Moment[]; load: number[]; zone: string };

const lines = ({ moments, load }: Series, line: (at: Moment, value: number, next: Moment, step: number) => string) =>
  load.map((value, step) => line(moments[step], value, moments[step + 1], step));
const stamped =
  (header: string, stamp: (at: Moment, next: Moment, step: number) => string) =>
  (series: Series): Files => ({
    "profiles.csv": csv(
      `${header},load`,
      ...lines(series, (at, value, next, step) => `${stamp(at, next, step)},${value}`),
    ),
  });
const german = ({ D, M, Y, h }: Moment) => `${D}.${M}.${Y} ${h}:00`;

function parquet({ moments, load }: Series, isAdjustedToUTC: boolean): Files {
  const times = moments.slice(0, STEPS).map(({ instant, wall }) => new Date(isAdjustedToUTC ? instant : wall));
  const logical_type = { type: "TIMESTAMP", unit: "MILLIS", isAdjustedToUTC };
  const bytes = parquetWriteBuffer({
    columnData: [
      { name: "__index_level_0__", data: times },
      { name: "load", data: load },
    ],
    schema: [
      { name: "root", num_children: 2 },
      {
        name: "__index_level_0__",
        type: "INT64",
        converted_type: "TIMESTAMP_MILLIS",
        logical_type,
        repetition_type: "REQUIRED",
      },
      { name: "load", type: "DOUBLE", repetition_type: "REQUIRED" },
    ],
  });
  return { "profiles.parquet": new Uint8Array(bytes) };
}

async function excel({ moments, load }: Series): Promise<Files> {
  const serial = ({ wall }: Moment) => (wall / (24 * HOUR) + 25_569).toFixed(9);
  const records = load.map((value, step) =>
    row(step + 2, { A: `s="1"><v>${serial(moments[step])}</v>`, B: `><v>${value}</v>` }),
  );
  const styles = '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>';
  const sheet = row(1, { A: text("When"), B: text("load") }) + records.join("");
  return { "profiles.xlsx": await workbook({ Sheet1: sheet }, { styles }) };
}

const SPELLINGS: Record<string, (series: Series) => Files | Promise<Files>> = {
  "ISO in UTC": stamped("time", ({ utc }) => utc),
  "ISO with offsets, as pandas' unnamed index": stamped("", ({ local, offset }) => local + offset),
  "ISO in local time": stamped("snapshot", ({ local }) => local.replace(" ", "T")),
  "day first": stamped("Date", ({ D, M, Y, h }) => `${D}/${M}/${Y} ${h}:00`),
  "month first, on a 12-hour clock": stamped("Date", ({ D, M, Y, twelve }) => `${+M}/${+D}/${Y} ${twelve}`),
  "a year of two digits": stamped("Date", ({ D, M, Y, h }) => `${+M}/${+D}/${Y.slice(2)} ${+h}:00`),
  "the month by name": stamped("Date", ({ D, M, Y, h }) => `${D}-${MONTHS[+M - 1]}-${Y} ${h}:00:00`),
  "digits alone": stamped("time", ({ D, M, Y, h }) => `${Y}${M}${D}${h}00`),
  intervals: stamped("MTU", (at, next) => `${german(at)} - ${german(next)}`),
  "a start and an end": stamped("Start,End", (at, next) => `${german(at)},${german(next)}`),
  "the ends of the steps": stamped("Interval end", (_, next) => next.utc),
  "a date and a time of day": stamped("Date,Time", ({ D, M, Y, h }) => `${D}.${M}.${Y},${h}:00`),
  "year, month, day and hour": stamped("Year,Month,Day,Hour", ({ D, M, Y, h }) => `${Y},${+M},${+D},${+h}`),
  "stamps beside timestep": stamped("timestep,time", ({ local }, _, step) => `${step + 1},${local}`),
  "steps from 0": stamped("timestep", (_, __, step) => `${step}`),
  "comments, a second time column and notes": stamped(
    '# Units: time in UTC, load in MW\n# {"lat": 52.5, "date_from": "2024-02-28"}\ntime,local_time,note',
    ({ utc, local }, _, step) => `${utc.slice(0, 16)},${local},${step % 50 === 7 ? "estimated" : ""}`,
  ),
  "semicolons and decimal commas, newest first": (series) => ({
    "profiles.csv": csv("Zeit;load", ...lines(series, (at, value) => `${german(at)};${value},0`).reverse()),
  }),
  "a long table in a stated zone": (series) => ({
    "profiles.csv": csv("profile_name,time,value", ...lines(series, ({ local }, value) => `load,${local},${value}`)),
    "model-parameters.csv": csv("time_zone", series.zone),
  }),
  "two files in different zones": (series) => ({
    "profiles-early.csv": csv("time,load", ...lines(series, ({ utc }, value) => `${utc},${value}`).slice(0, 2000)),
    "profiles-late.csv": csv("time,load", ...lines(series, ({ local }, value) => `${local},${value}`).slice(2000)),
    "profile-sources.csv": csv("table,time_zone", `profiles-late.csv,${series.zone}`),
  }),
  "Excel dates": excel,
  "Parquet instants": (series) => parquet(series, true),
  "Parquet dates without a zone": (series) => parquet(series, false),
};

const seed = Date.now();
const [drawn] = fc.sample(
  fc.record({
    zone: fc.constantFrom(...ZONES),
    computer: fc.constantFrom("Pacific/Chatham", "America/Los_Angeles", "Europe/Berlin"),
    hour: fc.integer({ min: 0, max: 12 }),
    load: fc.array(fc.noBias(fc.integer({ min: 10, max: 90 })), { minLength: STEPS, maxLength: STEPS }),
  }),
  { numRuns: 1, seed },
);

describe(`one series in ${drawn.zone}, read in ${drawn.computer} (seed ${seed})`, () => {
  const series = { ...drawn, moments: momentsIn(drawn.zone, Date.UTC(2024, 1, 27, drawn.hour)) };
  const optimum = async (files: Files) => (await solve(await town(files), { strategy: "direct" })).summary.objective;
  let numbered: number;

  beforeAll(async () => {
    numbered = Number(await optimum(stamped("timestep", (_, __, step) => `${step + 1}`)(series)));
    expect(numbered).toBeGreaterThan(STEPS * 100);
    vi.stubEnv("TZ", drawn.computer);
    return () => vi.unstubAllEnvs();
  });

  test.each(Object.keys(SPELLINGS))("gives the optimum of numbered steps with %s", async (name) => {
    expect(await optimum(await SPELLINGS[name](series))).toBe(numbered);
  });
});
