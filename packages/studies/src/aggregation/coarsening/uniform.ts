import { suggest, type Tables } from "@tulipa-ts/model";
import { type Period, timestepsIn } from "../../case/periods.ts";
import { type CaseRow, groupBy, refuse, select } from "../../case/records.ts";
import type { Chooser, Subject } from "./subjects.ts";

/** Blocks of equal length for each carrier. An asset follows the finest of its flows, and the last block may be short. */
export function uniformBlocks(
  long: Tables,
  others: number | undefined,
  carriers: Readonly<Record<string, number>>,
): Chooser {
  const flows = select(long, "flow");
  const known = [...new Set(flows.flatMap(({ carrier }) => (typeof carrier === "string" ? carrier : [])))];
  for (const carrier of Object.keys(carriers).filter((name) => !known.includes(name))) {
    refuse(`No flow has the carrier "${carrier}". The carriers are: ${known.join(", ") || "none"}.`, {
      suggestion: suggest(carrier, known),
    });
  }
  const byCarrier = new Map<unknown, number>(Object.entries(carriers));
  const ofFlow = (flow: CaseRow): number | undefined => byCarrier.get(flow.carrier) ?? others;
  const ends = groupBy(
    flows.flatMap((flow) => [flow.from_asset, flow.to_asset].map((asset) => ({ asset, hours: ofFlow(flow) }))),
    ({ asset }) => asset,
  );
  const hoursOf = ({ kind, row }: Subject): number | undefined => {
    if (kind === "flow") return ofFlow(row);
    const own = (kind === "asset" && ends.get(row.asset)?.map(({ hours }) => hours ?? Number.NaN)) || [
      others ?? Number.NaN,
    ];
    const finest = own.reduce((a, b) => Math.min(a, b));
    return Number.isNaN(finest) ? undefined : finest;
  };
  return (subject, period) => {
    const hours = hoursOf(subject);
    return hours === undefined ? undefined : evenly(period, hours);
  };
}

function evenly(period: Period, hours: number): Int32Array {
  const length = timestepsIn(hours, period, "A block");
  return Int32Array.from({ length: Math.ceil(period.timesteps / length) }, (_, block) =>
    Math.min((block + 1) * length, period.timesteps),
  );
}
