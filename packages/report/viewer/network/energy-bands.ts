import { groupBy, ranked, sum, sumBy } from "../../src/groups.ts";
import { NEGLIGIBLE } from "../charts/stacks.ts";
import { NEUTRALS, type Paint } from "../system/palette.ts";
import { closingEdges } from "./cycles.ts";
import type { View } from "./focus.ts";
import { linksOf } from "./links.ts";
import { networksOf } from "./networks.ts";

/** A bar of the Sankey diagram. The id keeps an asset named "Imports" apart from the imports. */
export interface Stage {
  readonly id: string;
  readonly name: string;
  readonly paint: Paint;
  readonly plant?: boolean;
  /** What sets it apart from the other stage of the same asset. It is also the end of its name. */
  readonly role?: string;
}

export interface Band {
  readonly from: Stage;
  readonly to: Stage;
  readonly energy: number;
}

const outside = (name: string): Stage => ({ id: name, name, paint: { colour: NEUTRALS.grey } });
const [IMPORTS, EXPORTS, LOST_LOAD] = ["Imports", "Exports", "Lost load"].map(outside);

const variant = (stage: Stage, role: string): Stage => ({
  ...stage,
  role,
  id: `${role} ${stage.id}`,
  name: `${stage.name} (${role})`,
});

/** The nodes that transport joins are one stage, named for their carrier or else for what most of them are. */
function networkNames(view: View): Map<string, string> {
  const named = networksOf(view).flatMap(({ carrier, assets }) => {
    const [commonest] = ranked(
      sumBy(
        assets,
        (asset) => view.technologies.of(asset),
        () => 1,
      ),
    );
    const name = `${carrier || commonest.replace(/[ _]?(demand|load)$/i, "")} network`.trim();
    return assets.map((asset) => [asset, name] as const);
  });
  return new Map(named);
}

/** The year's energy between technologies, or with `grouped` false between assets, as a graph without cycles. */
export function energyBands(view: View, grouped: boolean): Band[] {
  const { technologies, focus, data, year } = view;
  const networks = grouped ? networkNames(view) : new Map<string, string>();
  const stageOf = (asset: string): Stage => {
    const name = grouped ? (networks.get(asset) ?? technologies.of(asset)) : asset;
    return { id: `asset ${name}`, name, paint: technologies.paintOf(asset), plant: !technologies.isNode(asset) };
  };
  const isStore = (asset: string): boolean => technologies.typeOf(asset) === "storage";
  const source = (asset: string): Stage => (focus.has(asset) ? stageOf(asset) : IMPORTS);
  const sink = (asset: string): Stage => {
    if (!focus.has(asset)) return EXPORTS;
    return isStore(asset) ? variant(stageOf(asset), "charging") : stageOf(asset);
  };
  const flows = merged(
    linksOf(view).map(({ from_asset, to_asset, energy }) => {
      const [from, to] = energy < 0 ? [to_asset, from_asset] : [from_asset, to_asset];
      return { from: source(from), to: sink(to), energy: focus.has(from) || focus.has(to) ? Math.abs(energy) : 0 };
    }),
  );
  const trades = data.trade
    .filter((row) => row.milestone_year === year && focus.has(row.asset))
    .flatMap(({ asset, imported, exported, lost_load }) => [
      { from: IMPORTS, to: stageOf(asset), energy: imported },
      { from: LOST_LOAD, to: stageOf(asset), energy: lost_load },
      { from: stageOf(asset), to: EXPORTS, energy: exported },
    ]);
  const sending = new Set([...flows, ...merged(trades)].map(({ from }) => from.id));
  const demands = data.demand
    .filter((row) => row.milestone_year === year && focus.has(row.asset) && sending.has(stageOf(row.asset).id))
    .map(({ asset, demand }) => ({ from: stageOf(asset), to: variant(stageOf(asset), "demand"), energy: demand }));
  return withoutCycles(merged([...flows, ...trades, ...demands]));
}

/** One band for each pair of stages. Transport within a stage is no band. */
function merged(bands: readonly Band[]): Band[] {
  const pairs = groupBy(bands, ({ from, to }) => JSON.stringify([from.id, to.id]));
  return [...pairs.values()]
    .map((parallel) => ({ ...parallel[0], energy: sum(parallel, ({ energy }) => energy) }))
    .filter(({ from, to, energy }) => from.id !== to.id && energy > NEGLIGIBLE);
}

/** A Sankey diagram runs one way, so the smallest band of a cycle ends at a copy of its stage. */
function withoutCycles(bands: readonly Band[]): Band[] {
  const sorted = bands.toSorted((a, b) => b.energy - a.energy);
  const closing = closingEdges(sorted, ({ from, to }) => [from.id, to.id]);
  return sorted.map((band) => (closing.has(band) ? { ...band, to: variant(band.to, "returned") } : band));
}
