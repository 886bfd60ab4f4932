import { standardMethods } from "@tulipa-ts/methods";
import { buildModel, longForm } from "@tulipa-ts/model";
import { describe, expect, test } from "vitest";
import { solve } from "../../src/node.ts";
import { csv, faultsIn, HOUR, laidOut, town, WITH_SUN } from "./support.ts";

const load = (...stamps: string[]) => ({
  "profiles.csv": csv("time,load", ...stamps.map((at, i) => `${at},${10 * (i + 1)}`)),
});
const hoursOf = (day: string, ...hours: number[]) => hours.map((hour) => `${day} ${hour}:00`);
const berlin = { "model-parameters.csv": "time_zone\nEurope/Berlin" };

describe("the stamps give", () => {
  test("the step, the length and the year", async () => {
    const files = load("2019-06-15 17:00", "2019-06-15 17:15", "2019-06-15 17:30");
    expect((await laidOut(files)).periods).toEqual([
      { milestone_year: 2019, rep_period: 1, num_timesteps: 3, resolution: 0.25, start: "2019-06-15T17:00:00" },
    ]);
    expect((await solve(await town(files))).summary.objective).toBeCloseTo(60 * 0.25 * 10, 9);
  });

  test("each milestone year its own calendar year, or all of them the one that there is", async () => {
    const years = { "milestone-weights.csv": "milestone_year,weight\n2030,1\n2040,1" };
    const both = load(...hoursOf("2030-01-01", 0, 1), ...hoursOf("2040-01-01", 0, 1));
    expect(await laidOut({ ...years, ...both })).toMatchObject({
      load: [10, 20, 30, 40],
      periods: [{}, { start: "2040-01-01T00:00:00" }],
    });
    expect(await laidOut({ ...years, ...load(...hoursOf("2019-01-01", 0, 1)) })).toMatchObject({
      load: [10, 20, 10, 20],
    });
  });

  test("what rep_periods_data leaves out, and its periods are cut from them", async () => {
    const periods = csv(
      "milestone_year,rep_period,start,num_timesteps,resolution",
      "2030,1,2024-01-01 04:00,,",
      "2030,2,2024-01-01 00:00,2,2",
    );
    expect(
      await laidOut({ ...load(...hoursOf("2024-01-01", 0, 1, 2, 3, 4, 5)), "rep-periods-data.csv": periods }),
    ).toMatchObject({
      load: [50, 60, 15, 35],
    });
  });

  test("a start to each rep_period", async () => {
    const rows = ["1,2024-01-15 0:00,5", "1,2024-01-15 1:00,6", "2,2024-07-15 0:00,7", "2,2024-07-15 2:00,8"];
    expect((await laidOut({ "profiles.csv": csv("rep_period,time,load", ...rows) })).periods).toMatchObject([
      { resolution: 1, start: "2024-01-15T00:00:00" },
      { resolution: 2, start: "2024-07-15T00:00:00" },
    ]);
  });

  test("months and local days their true lengths", async () => {
    expect((await laidOut(load("2024-01-01", "2024-02-01", "2024-03-01"))).periods).toMatchObject([
      { num_timesteps: 91, resolution: 24 },
    ]);
    const days = await laidOut({ ...load("2024-03-30", "2024-03-31", "2024-04-01"), ...berlin });
    expect(days.periods).toMatchObject([{ num_timesteps: 71, resolution: 1 }]);
  });

  test.each([
    ["a day that runs to 24:00", "time,load\n2024-06-15 23:00,5\n2024-06-15 24:00,6"],
    ["hours counted from 1", "date,hour,load\n2024-06-15,23,5\n2024-06-15,24,6"],
    ["intervals that end a minute early", "time,load\n2024-06-15 22:00 - 22:59,5\n2024-06-15 23:00 - 23:59,6"],
  ])("the start of %s", async (_, text) => {
    expect((await laidOut({ "profiles.csv": text })).periods).toMatchObject([
      { start: "2024-06-15T22:00:00", num_timesteps: 2, resolution: 1 },
    ]);
  });

  test("the same dates in the long form, also in local time of an unknown zone", async () => {
    const local = new Intl.DateTimeFormat("sv-SE", {
      timeZone: "America/Chicago",
      dateStyle: "short",
      timeStyle: "short",
    });
    const stamps = Array.from({ length: 24 * 240 }, (_, step) => local.format(Date.UTC(2024, 2, 9) + step * HOUR));
    const tables = await town({ "profiles.csv": csv("time,load", ...stamps.map((at) => `${at},5`)) });
    const { tables: results } = buildModel(longForm(tables, standardMethods), { methods: standardMethods }).results();
    expect(results.dates.columns.time).toEqual(stamps.map((at) => `${at.replace(" ", "T")}:00`));
  });
});

describe("what the column cannot tell is left to a setting:", () => {
  test("day and month", async () => {
    const files = load(...hoursOf("05/06/2024", 0, 1));
    expect(await faultsIn(files)).toMatch(
      /row 2, column time.*date_order.*day_first for 2024-06-05, or month_first for 2024-05-06/,
    );
    expect((await laidOut({ ...files, "model-parameters.csv": "date_order\nmonth_first" })).periods[0].start).toMatch(
      "2024-05-06",
    );
    expect((await laidOut(load("05/06/2024 22:00", "05/06/2024 23:00", "06/06/2024 00:00"))).periods[0].start).toMatch(
      "2024-06-05",
    );
    expect(await faultsIn(load("01/01/2024", "01/02/2024", "01/03/2024"))).toMatch("date_order");
  });

  test.each([
    [
      "a gap and summer time",
      hoursOf("2024-03-31", 0, 1, 3, 4),
      /gap from 2024-03-31 02:00 to 2024-03-31 03:00.*time_zone/,
    ],
    ["an overlap and winter time", hoursOf("2024-10-27", 1, 2, 2, 3), /row 4.*already has 2024-10-27 02:00.*time_zone/],
  ])("%s", async (_, stamps, message) => {
    expect(await faultsIn(load(...stamps))).toMatch(message);
    expect(await laidOut({ ...load(...stamps), ...berlin })).toMatchObject({ load: [10, 20, 30, 40] });
  });

  test("the zone of a table beside one that has an offset", async () => {
    const files = {
      ...WITH_SUN,
      ...load(...hoursOf("2024-06-15", 12, 13)),
      "profiles-pv.csv": "time,sun\n2024-06-15T10:00Z,0.5\n2024-06-15T11:00Z,1",
    };
    expect(await faultsIn(files)).toMatch(/^profiles.csv: These stamps have no zone.*profiles-pv.csv.*time_zone/);
    expect(await laidOut({ ...files, ...berlin })).toMatchObject({
      sun: [0.5, 1],
      periods: [{ start: "2024-06-15T12:00:00+02:00" }],
    });
  });

  test("which of two time columns is in the case's zone", async () => {
    const files = {
      "profiles.csv": "time,time2,load\n2024-06-15 10:00,2024-06-15 12:00,5\n2024-06-15 11:00,2024-06-15 13:00,6",
      ...berlin,
    };
    expect(await faultsIn(files)).toMatch("time_column");
    const chosen = await laidOut({ ...files, "profile-sources.csv": "table,time_column\nprofiles,time2" });
    expect(chosen.periods[0].start).toBe("2024-06-15T12:00:00+02:00");
    const local = await laidOut({ ...berlin, "profiles.csv": files["profiles.csv"].replace("time2", "local_time") });
    expect(local.periods).toEqual(chosen.periods);
  });
});

describe("several tables", () => {
  const quarters = {
    ...WITH_SUN,
    ...load(
      ...["00", "30"].map((at) => `2024-06-15T12:${at}+02:00`),
      ...["00", "30"].map((at) => `2024-06-15T13:${at}+02:00`),
    ),
  };
  const sun = (...hours: number[]) => ({
    "profiles-pv.csv": csv("Time (UTC),sun", ...hours.map((hour) => `2024-06-15 ${hour}:00,0.${hour}`)),
  });

  test("are joined at the finest step", async () => {
    expect(await laidOut({ ...quarters, ...sun(10, 11) })).toMatchObject({
      load: [10, 20, 30, 40],
      sun: [0.1, 0.1, 0.11, 0.11],
    });
    expect(await faultsIn({ ...quarters, ...sun(10, 11) }, "warning")).toMatch(
      "profiles-pv.csv: The values of this table are held over timesteps of 30 minutes",
    );
  });

  test("must cover the same time, and the remedy that is named works", async () => {
    const files = { ...quarters, ...sun(11, 12) };
    const errors = await faultsIn(files);
    expect(errors).toMatch(/profiles-pv.csv.*"sun" in the gap from 2024-06-15 12:00\+02:00 to 2024-06-15 13:00\+02:00/);
    const [, start, steps] = /set start to (\S+) and num_timesteps to (\d+)/.exec(errors);
    const periods = `milestone_year,rep_period,start,num_timesteps\n2024,1,${start},${steps}`;
    expect(await laidOut({ ...files, "rep-periods-data.csv": periods })).toMatchObject({
      load: [30, 40],
      sun: [0.11, 0.11],
    });
  });

  test("must not overlap", async () => {
    const files = {
      ...load(...hoursOf("2024-06-15", 1, 2)),
      "profiles-more.csv": "time,load\n2024-06-15 2:00,1\n2024-06-15 3:00,1",
    };
    expect(await faultsIn(files)).toMatch(
      /profiles-more.csv, row 2.*profiles.csv also has "load" for 2024-06-15 02:00/,
    );
  });

  test("may be numbered, and an old version beside them changes nothing", async () => {
    const files = {
      ...WITH_SUN,
      "profiles.csv": "timestep,load\n1,5\n2,6",
      "profiles-pv.csv": ",sun\n0,0.5\n1,1",
      "profiles-old.csv": "timestep,load\n1,7\n2,8\n3,9",
    };
    expect(await laidOut(files)).toMatchObject({ load: [5, 6], sun: [0.5, 1] });
    expect(await faultsIn(files, "warning")).toMatch(
      "profiles-old.csv: This table is not read, since profiles.csv has its profiles too",
    );
  });
});

test.each([
  [load("2023-02-28 0:00", "2023-02-29 0:00"), /row 3, column time: "2023-02-29 0:00" is not a date/],
  [load("13/01/2024 0:00", "01/14/2024 0:00"), /is not a date with the day first/],
  [load(...hoursOf("2024-06-15", 1, 2), "Total"), /row 4, column time: "Total" is not a time stamp/],
  [
    load(...hoursOf("2024-02-28", 22, 23), ...hoursOf("2024-03-01", 0, 1)),
    /gap from 2024-02-29 00:00 to 2024-03-01 00:00/,
  ],
  [{ ...load(...hoursOf("2024-03-31", 1, 2, 3)), ...berlin }, /The clock skips "2024-03-31 2:00" in Europe\/Berlin/],
  [{ ...load(...hoursOf("2024-10-27", 2, 5, 1, 2)), ...berlin }, /out of order/],
  [{ ...load(...hoursOf("2024-06-15", 1, 2)), "model-parameters.csv": "time_zone\nBST" }, /"BST" is not a time zone/],
  [
    { "profiles.csv": "time,load\n2024-06-15 1:00,5\n2024-06-15 2:00,\n2024-06-15 3:00,5" },
    /timestep 2 of period 1 in 2024 \(2024-06-15 02:00\)/,
  ],
  [
    { "profiles.csv": "time,load\n2024-06-15 1:00,5\n2024-06-15 2:00,n/e" },
    /row 3, column load: "n\/e" is not a number/,
  ],
])("a fault is named by its place: %#", async (files, message) => {
  expect(await faultsIn(files)).toMatch(message);
});

test.each([
  ["many comments", `${"# a comment, with a comma\n".repeat(50)}time,load`],
  ["details of the site", "Station,Berlin\nLatitude,52.5\n\ntime,load"],
  ["a row of units", "time,load\n,MW"],
  ["a comment mark", "# time,load"],
])("a header is found among %s", async (_, head) => {
  expect(await laidOut({ "profiles.csv": csv(head, "2024-06-15 1:00,5", "2024-06-15 2:00,6") })).toMatchObject({
    load: [5, 6],
  });
});

test("an empty row in the hour that the clock skips is passed over", async () => {
  const rows = [
    [1, 5],
    [2, "N/A"],
    [3, 6],
  ].map(([hour, value]) => `31.03.2024 ${hour}:00 - 31.03.2024 ${+hour + 1}:00,${value}`);
  expect(await laidOut({ "profiles.csv": csv("Time (CET/CEST),load", ...rows) })).toMatchObject({ load: [5, 6] });
});

test("stamps that are mere labels beside timestep leave a complete case as it was", async () => {
  const files = {
    "profiles.csv": csv("profile_name,timestep,date,value", "load,1,2024-07-01 0:00,5", "load,2,2024-01-01 0:00,6"),
    "rep-periods-data.csv": "milestone_year,rep_period,num_timesteps\n2030,1,2",
  };
  expect(await laidOut(files)).toEqual({
    load: [5, 6],
    periods: [{ milestone_year: 2030, rep_period: 1, num_timesteps: 2 }],
  });
  expect(await faultsIn(files, "warning")).toMatch("The stamps are not read");
});

test("a day beside every timestep is a label", async () => {
  const files = { "profiles.csv": csv("timestep,checked,load", "1,2024-07-01,5", "2,2024-07-01,6") };
  expect(await laidOut(files)).toMatchObject({ load: [5, 6], periods: [{ num_timesteps: 2 }] });
});

test("a demand profile without a peak is in MW, unless it is numbered and looks like shares", async () => {
  const cost = async (text: string) => (await solve(await town({ "profiles.csv": text }))).summary.objective;
  expect(await cost("timestep,load\n1,5\n2,6")).toBeCloseTo(110, 9);
  expect(await cost("time,load\n2024-06-15 1:00,0.5\n2024-06-15 2:00,0.6")).toBeCloseTo(11, 9);
  expect(await faultsIn({ "profiles.csv": "timestep,load\n1,0.5\n2,0.6" }, "warning")).toMatch(
    /peak_demand.*has no demand/,
  );
});
