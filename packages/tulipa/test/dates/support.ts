import { parseCase } from "@tulipa-ts/io";
import { standardMethods } from "@tulipa-ts/methods";
import { checkCase, columnTypes, formatFault, longForm, rowsOf } from "@tulipa-ts/model";
import { expect } from "vitest";

export const HOUR = 3_600_000;

export type Files = Record<string, string | Uint8Array>;

/** The store makes the optimum depend on the order and the length of the steps. Demand is in MW. */
const TOWN = {
  "assets.csv": `asset,type,capacity,initial_units,capacity_storage_energy,initial_storage_units,demand_profile,availability_profile
town,consumer,,,,,load,
base,producer,50,1,,,,
peaker,producer,100,1,,,,
battery,storage,20,1,15,1,,`,
  "flows.csv": "from_asset,to_asset,operational_cost\nbase,town,10\npeaker,town,90\ntown,battery,1\nbattery,town,0",
};

export const WITH_SUN = {
  "assets.csv": `${TOWN["assets.csv"]}\nsolar,producer,30,1,,,,sun`,
  "flows.csv": `${TOWN["flows.csv"]}\nsolar,town,0`,
};

export async function town(files: Files) {
  const all = Object.entries({ ...TOWN, ...files }).map(([name, text]) => ({ name, bytes: Buffer.from(text) }));
  const { tables, faults } = await parseCase(all, columnTypes(standardMethods));
  expect(faults.filter(({ severity }) => severity === "error")).toEqual([]);
  return tables;
}

export async function faultsIn(files: Files, severity = "error") {
  const faults = checkCase(await town(files), standardMethods);
  return faults
    .filter((fault) => fault.severity === severity)
    .map(formatFault)
    .join("\n");
}

/** The periods and the profiles as the model has them. */
export async function laidOut(files: Files) {
  const long = longForm(await town(files), standardMethods);
  const values: Record<string, number[]> = {};
  for (const { profile_name, value } of rowsOf(long.profiles_rep_periods))
    values[String(profile_name)] = [...(values[String(profile_name)] ?? []), Number(value)];
  return { periods: rowsOf(long.rep_periods_data), ...values };
}

export const csv = (...lines: string[]) => lines.join("\n");
