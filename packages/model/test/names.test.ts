import { expect, test } from "vitest";
import { guessLabels } from "../src/labels/names.ts";

const read = (names: string) =>
  [...guessLabels(names.split(" ")).values()]
    .map(({ region, technology }) => `${region ?? ""}:${technology}`)
    .join(" ");

test.each([
  ["NL_Solar NL_Wind_Onshore BE_Solar BE_Gas EU_SMR", "NL:Solar NL:Wind_Onshore BE:Solar BE:Gas :EU_SMR"],
  ["solar_north demand_north solar_south demand_south", "north:solar north:demand south:solar south:demand"],
  ["wind_1 wind_2 wind_3 gas_1", ":wind :wind :wind :gas_1"],
])("regions and technologies are read from %s", (names, expected) => {
  expect(read(names)).toBe(expected);
});

test.each([
  "h2_demand h2_storage heat_demand heat_storage e_demand e_storage",
  "gas_boiler gas_market biomass_boiler biomass_market",
  "wind_onshore wind_offshore solar_onshore solar_offshore",
  "mill_race mill_dam city_lights city_tram",
])("no region is seen in %s", (names) => {
  expect(read(names)).toBe(names.replace(/\S+/g, ":$&"));
});

test("the producers that a replay adds for lost load are one technology", () => {
  expect([...guessLabels(["unserved city", "unserved coast"]).values()]).toEqual([
    { technology: "unserved" },
    { technology: "unserved" },
  ]);
});
