import { expect, test } from "vitest";
import { renderReport } from "../src/index.ts";
import { energyBands } from "../viewer/network/energy-bands.ts";
import { focusOptions, WHOLE } from "../viewer/network/focus.ts";
import { layOutSankey } from "../viewer/network/sankey-layout.ts";
import { Technologies } from "../viewer/system/technologies.ts";
import { dataIn, runOf } from "./runs.ts";

function bandsOf(run: ReturnType<typeof runOf>, focusName: string, grouped = false) {
  const data = dataIn(renderReport(run));
  const technologies = new Technologies([data]);
  const [focus] = focusOptions(data, technologies).filter(({ name }) => name === focusName);
  return energyBands({ data, technologies, focus, year: 2030 }, grouped).map(
    ({ from, to, energy }) => `${from.name} > ${to.name} ${energy}`,
  );
}

test("stores, demand and a loop through hydrogen become bands that run one way", () => {
  const run = runOf(
    { wind: "producer", town: "consumer", battery: "storage", split: "conversion", h2: "hub", cell: "conversion" },
    [
      ["wind", "town", 100],
      ["town", "battery", 20],
      ["battery", "town", 18],
      ["town", "split", 40],
      ["split", "h2", 30],
      ["h2", "cell", 30],
      ["cell", "town", 16],
    ],
    { energy: [{ asset: "town", milestone_year: 2030, demand: 74 }] },
  );
  expect(bandsOf(run, "Whole system")).toEqual([
    "wind > town 100",
    "town > town (demand) 74",
    "town > split 40",
    "split > h2 30",
    "h2 > cell 30",
    "town > battery (charging) 20",
    "battery > town 18",
    "cell > town (returned) 16",
  ]);
});

const twoRegions = runOf({ NL_wind: "producer", NL_town: "consumer", BE_wind: "producer", BE_town: "consumer" }, [
  ["NL_wind", "NL_town", 5],
  ["BE_wind", "BE_town", 9],
  ["NL_town", "BE_town", -3],
]);

test("a flow against its direction enters a region as an import", () => {
  expect(bandsOf(twoRegions, "Region NL")).toEqual(["NL_wind > NL_town 5", "Imports > NL_town 3"]);
});

test("regions add up by technology", () => {
  expect(bandsOf(twoRegions, "Whole system", true)).toEqual(["wind > town 14"]);
});

test("a solver's rounding below zero turns no flow round", () => {
  const run = runOf({ gas: "producer", oil: "producer", town: "consumer" }, [
    ["gas", "town", 5e8],
    ["oil", "town", -2e-5],
  ]);
  expect(dataIn(renderReport(run)).flowEnergy.map(({ energy }) => energy)).toEqual([5e8, 0]);
});

test("a band has a place of its own in each column that it passes, and a plant both its figures", () => {
  const run = runOf({ gas: "producer", turbine: "conversion", town: "consumer" }, [
    ["gas", "turbine", 10],
    ["turbine", "town", 4],
    ["gas", "town", 3],
  ]);
  const data = dataIn(renderReport(run));
  const { stages, legs } = layOutSankey(
    energyBands({ data, technologies: new Technologies([data]), focus: WHOLE, year: 2030 }, false),
  );
  const columns = new Map(stages.map(({ id, column }) => [id, column]));
  expect(legs.map(({ source, target }) => Number(columns.get(target)) - Number(columns.get(source)))).toEqual([
    1, 1, 1, 1,
  ]);
  expect(stages.filter(({ column }) => column === 1).map(({ entering, leaving }) => [entering, leaving])).toEqual([
    [10, 4],
    [3, 3],
  ]);
});
