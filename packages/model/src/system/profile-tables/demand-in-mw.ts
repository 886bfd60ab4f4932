import type { Sheet } from "../../tables/sheet.ts";
import { assets } from "../graph-tables.ts";
import { amend, entriesOf, type OpenCase } from "./amend.ts";

/** Measured shares overshoot a little. */
const MOST_SHARE = 1.05;

/**
 * A consumer with a demand profile and no `peak_demand` has its profile in MW. Where numbered values all look like
 * shares, the peak was more likely forgotten, and the balance warns of that.
 */
export function implyPeakDemand(open: OpenCase, profiles: readonly Sheet[], isDated: boolean): void {
  const cells = (table: string, ...names: string[]): unknown[][] =>
    entriesOf(open, table).map(({ sheet, index }) => names.map((name) => sheet.peek(name, index)));
  const peaks = [assets.table, "asset_milestone"].flatMap((table) => cells(table, "asset", "peak_demand"));
  const hasPeak = new Set(peaks.flatMap(([asset, peak]) => (peak === undefined ? [] : [asset])));
  const links = cells("assets_profiles", "asset", "profile_type", "profile_name");

  const changes = entriesOf(open, assets.table).map(({ sheet, index }) => {
    const [asset, type, own] = ["asset", "type", "demand_profile"].map((name) => sheet.peek(name, index));
    if (type !== "consumer" || hasPeak.has(asset)) return {};
    const names = [own, ...links.flatMap(([owner, type, name]) => (owner === asset && type === "demand" ? name : []))];
    const most = Math.max(...names.flatMap((name) => profiles.map((profile) => largest(profile, name))));
    if (most > MOST_SHARE) return { peak_demand: 1 };
    if (!isDated || !(most >= 0)) return {};
    open.log.warn(
      sheet.locate("peak_demand", index),
      `This is blank, so the demand profile of "${asset}" is in MW, though it never passes ${most}. Write 1 if that is meant.`,
    );
    return { peak_demand: 1 };
  });
  if (changes.some((change) => change.peak_demand)) amend(open, assets.table, changes);
}

function largest(sheet: Sheet, name: unknown): number {
  const names = sheet.values("profile_name");
  const values = typeof name === "string" ? (sheet.values(names ? "value" : name) as Float64Array | undefined) : [];
  let most = Number.NEGATIVE_INFINITY;
  for (let row = 0; values && row < values.length; row++)
    if ((!names || names[row] === name) && Math.abs(values[row]) > most) most = Math.abs(values[row]);
  return most;
}
