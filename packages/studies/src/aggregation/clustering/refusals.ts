import type { Tables } from "@tulipa-ts/model";
import { followedProfiles } from "../../case/net-load.ts";
import { type CaseRow, refuse, select } from "../../case/records.ts";
import type { Chronology } from "./chronology.ts";

const BEFORE_THE_FIRST_HOUR = ["initial_output", "initial_units_on", "initial_up_time", "initial_down_time"];

/**
 * What holds at the ends of a period, or at one moment of it, would hold for every period that it is cut into, and as
 * often as each counts. Such a case is another one, so this refuses it.
 */
export function refuseWhatCuttingChanges({ long, periods }: Chronology): void {
  const sources = [
    ...new Set(periods.filter(({ source, timesteps }) => timesteps < source.timesteps).map(({ source }) => source)),
  ];
  if (sources.length === 0) return;
  refuseStates(long);
  refuseDelays(long);

  const followed = followedProfiles(long);
  const [parameters = {}] = select(long, "model_parameters");
  for (const { profiles } of sources) {
    for (const name of followed.filter((own) => profiles.get(own)?.some(Number.isNaN)))
      refuse(`The profile "${name}" holds in some timesteps only, which representative periods would lose or repeat.`);
    for (const column of ["weight_profile", "cost_weight_profile"]) {
      if (profiles.get(String(parameters[column] ?? ""))?.some((weight, _, all) => weight !== all[0]))
        refuse("The timesteps differ in weight, so one period cannot stand for another.", {
          table: "model_parameters",
          column,
        });
    }
  }
}

function refuseStates(long: Tables): void {
  const table = "asset_milestone";
  const seasonal = new Set(select(long, "asset", { is_seasonal: true }).map(({ asset }) => asset));
  for (const row of select(long, table)) {
    const { asset } = row;
    for (const column of BEFORE_THE_FIRST_HOUR.filter((name) => typeof row[name] === "number")) {
      const message = `This is the state of "${asset}" before the first hour, and every representative period would start from it. Leave it blank to cluster the case.`;
      refuse(message, { table, column });
    }
    if (row.commitment_carry_over === true) {
      const message = `"${asset}" continues from the end of the year before, which every representative period would do. Set this to false to cluster the case.`;
      refuse(message, { table, column: "commitment_carry_over" });
    }
    if (!seasonal.has(asset) && !endsAsItBegins(row)) {
      const message = `"${asset}" may end at another level than it starts from, which it would then do in every period. Make it seasonal, with --seasonal.`;
      refuse(message, { table, column: row.storage_carry_over ? "storage_carry_over" : "storage_end" });
    }
  }
  for (const { asset } of select(long, "assets_profiles", { profile_type: "initial_storage_level" })) {
    const message = `The initial level of "${asset}" follows a profile, which each representative period would read anew. Give one level.`;
    refuse(message, { table: "assets_profiles", column: "profile_type" });
  }
}

function endsAsItBegins(row: CaseRow): boolean {
  const initial =
    row.initial_storage_level ??
    (typeof row.initial_storage_share === "number" ? row.initial_storage_share && Number.NaN : null);
  if (row.storage_carry_over === true) return false;
  if (typeof row.final_storage_level === "number") return row.final_storage_level === initial;
  return row.storage_end !== "free" || initial === null || initial === 0;
}

function refuseDelays(long: Tables): void {
  const nameOf = ({ from_asset, to_asset }: CaseRow): string => `"${from_asset}" to "${to_asset}"`;
  const delayed = new Set(
    select(long, "flow_milestone")
      .filter(({ delay }) => delay)
      .map(nameOf),
  );
  for (const flow of select(long, "flow", { delay_wraps: false }).filter((row) => delayed.has(nameOf(row)))) {
    const message = `What is under way from ${nameOf(flow)} would be lost at the end of every period. Set this to true to cluster the case.`;
    refuse(message, { table: "flow", column: "delay_wraps" });
  }
  for (const link of select(long, "flows_profiles", { profile_type: "delay" })) {
    const message = `The delay from ${nameOf(link)} follows a profile, which points to hours that a representative period lacks. Give one delay.`;
    refuse(message, { table: "flows_profiles", column: "profile_type" });
  }
}
