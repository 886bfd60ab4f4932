import {
  type Asset,
  atLeast,
  atMost,
  availability,
  availableUnits,
  balanceGrid,
  chargingAvailability,
  check,
  coreColumns,
  type Flow,
  finestGrid,
  footroom,
  type Grid,
  hasVintages,
  headroom,
  isCommitted,
  mostUnits,
  type Operand,
  output,
  profileType,
  type Query,
  rampRates,
  report,
  rows,
  runningCapacity,
  runningUnits,
  type System,
  sum,
} from "@tulipa-ts/model";
import { idleWithout } from "./unlimited.ts";

const { capacity, min_operating_point } = coreColumns.asset;

export const minOutputProfile = profileType(
  "assets_profiles",
  "min_output",
  "The least output, as a share of the capacity that is running. It replaces `min_operating_point`.",
  { isShare: true },
);

const allAssets = (system: System): readonly Asset[] => system.assets;

function hasLimits(asset: Asset, q: Query): boolean {
  if (asset.type === "consumer" || asset.type === "hub") return q(isCommitted, asset);
  // A producer with a balance and no capacity is bounded by that balance.
  return !(asset.type === "producer" && asset.get(capacity) === 0 && q(balanceGrid, asset));
}

/** Both limits hold on the finest grid of all that enters either, so hourly reserves refine a three-hourly flow. */
function limitGrid(asset: Asset, q: Query): Grid | undefined {
  if (!hasLimits(asset, q)) return undefined;
  const { grids } = sum(q(output, asset), q(headroom, asset), q(footroom, asset), q(runningUnits, asset));
  return grids.length > 0 ? finestGrid(grids) : undefined;
}

const runsBackwards = (asset: Asset): boolean =>
  asset.outflows.some((flow) => flow.get(coreColumns.flow.is_reversible));

/** The least output, as a share of the running units' capacity. */
function leastShare(asset: Asset, q: Query): Operand {
  if (asset.type === "transport") return q(availability, asset).times(-1);
  const profile = asset.profile(runsBackwards(asset) ? { ...minOutputProfile, isShare: false } : minOutputProfile);
  if (profile) return profile;
  const share = asset.get(min_operating_point);
  // A store charges through an outflow that runs backwards.
  if (share === 0 && asset.type === "storage" && runsBackwards(asset)) return q(chargingAvailability, asset).times(-1);
  return share > 0 && q(isCommitted, asset) ? q(availability, asset).times(share) : share;
}

export const maxOutput = rows<Asset>("max_output", {
  about: "Output and upward reserve fit within the capacity that is running (paper, eq. 2).",
  math: String.raw`\sum \kappa f^{out} + \sum r^+ \le \overline{F}\, u\, \tilde{F}^{max}`,
  unit: "MW",
  wording: { binding: "is at its capacity" },
  over: allAssets,
  state: (asset, q) => {
    const grid = limitGrid(asset, q);
    if (!grid) return undefined;
    const used = sum(q(output, asset), q(headroom, asset));
    if (asset.isUnlimited("power")) return idleWithout(q(availability, asset), used, grid);
    return atMost(used, q(runningCapacity, asset)).on(grid);
  },
  storedAs: (asset, q) => {
    if (q(isCommitted, asset)) return { table: "max_output_flow_with_basic_unit_commitment" };
    const vintages = `${q(hasVintages, asset) ? "compact_profiles" : "aggregated"}_vintage_method`;
    return { table: `capacity_outgoing_${vintages}`, dual: `max_output_flows_limit_${vintages}` };
  },
});

export const minOutput = rows<Asset>("min_output", {
  about: "Output less downward reserve stays above the minimum (paper, eq. 3).",
  math: String.raw`\sum \kappa f^{out} - \sum r^- \ge \overline{F}\, u\, \tilde{F}^{min}`,
  unit: "MW",
  wording: { binding: "is at its minimum output" },
  over: allAssets,
  state: (asset, q) => {
    const grid = limitGrid(asset, q);
    if (!grid) return undefined;
    const share = leastShare(asset, q);
    const isImplied = share === 0 && q(footroom, asset).isEmpty && !asset.outflows.some((flow) => flow.isReversible);
    if (asset.isUnlimited("power") && !isImplied)
      return idleWithout(sum(share).times(-1), q(footroom, asset).minus(q(output, asset)), grid);
    const least = q(runningUnits, asset).times(asset.capacity).times(share);
    return isImplied ? undefined : atLeast(q(output, asset).minus(q(footroom, asset)), least).on(grid);
  },
  storedAs: (asset, q) => {
    if (q(isCommitted, asset)) return { table: "min_output_flow_with_unit_commitment" };
    if (leastShare(asset, q) === 0 && q(footroom, asset).isEmpty) {
      const suffix = "for_transport_flows_without_unit_commitment";
      return { table: `min_outgoing_flow_${suffix}`, dual: `min_output_flows_limit_${suffix}` };
    }
    return {
      table: `min_output_flow_without_unit_commitment_${q(hasVintages, asset) ? "compact" : "aggregated"}_vintage_method`,
    };
  },
});

export const canRun = check<Asset>({
  over: (system) => system.assets.filter((asset) => asset === asset.history[0]),
  run: (asset, q) => {
    const isLimited = (flow: Flow): boolean => flow.get(coreColumns.flow_commission.capacity_coefficient) > 0;
    if (!hasLimits(asset, q) || asset.isUnlimited("power") || !asset.outflows.some(isLimited)) return;
    // A zero that is written out switches an asset off on purpose. A blank is more often an oversight.
    const { initial_units } = coreColumns.asset_both;
    if (!asset.isGiven(capacity)) asset.warn(capacity, `${asset} has no capacity, so nothing can flow out of it.`);
    else if (asset.history.every((year) => q(mostUnits, year) === 0 && !year.isGiven(initial_units))) {
      asset.warn(initial_units, `${asset} has no initial units and none can be built, so nothing can flow out of it.`);
    }
  },
});

export const storesHaveMinimum = check<Asset>({
  over: (system) => system.assets.filter((asset) => asset.type === "storage" && asset.get(min_operating_point) > 0),
  run: (asset) =>
    asset.warn(
      min_operating_point,
      `This makes ${asset} discharge at all times. TulipaEnergyModel.jl ignores it on a store.`,
    ),
});

export const sharesFit = check<Asset>({
  over: allAssets,
  run: (asset, q) => {
    if (!hasLimits(asset, q)) return;
    if (
      asset.get(min_operating_point) < 0 &&
      q(output, asset).grids.length > 0 &&
      !asset.outflows.concat(asset.inflows).some((flow) => flow.isReversible)
    )
      asset.refuse(
        min_operating_point,
        `This is negative, and no flow of ${asset} can be. Set is_reversible on its outflow.`,
      );
    if (Number.isFinite(asset.get(capacity))) return;
    const uses: [boolean, string][] = [
      [q(isCommitted, asset), "unit commitment"],
      [q(rampRates, asset) !== undefined, "ramping"],
      [
        sum(leastShare(asset, q))
          .valuesOn(asset.year.timesteps)
          .some((share) => share > 0),
        "a least output",
      ],
    ];
    for (const [, use] of uses.filter(([isUsed]) => isUsed))
      asset.refuse(capacity, `${asset} has ${use}, which goes by shares of its capacity, so that cannot be Inf.`);
  },
});

export const usage = report<Asset>("energy", {
  columns: {
    curtailment: "MWh a year that a producer with an availability profile could have put out, and did not.",
    full_load_hours: "Its yearly output over its available capacity.",
  },
  over: allAssets,
  row: (asset, { q, yearly, value }) => {
    const installed = hasLimits(asset, q) ? value(q(availableUnits, asset)) * asset.capacity : 0;
    if (installed <= 0) return { curtailment: null, full_load_hours: null };
    const produced = yearly(q(output, asset), asset.year);
    const isVariable = asset.type === "producer" && !q(isCommitted, asset) && q(runningCapacity, asset).variesInTime;
    return {
      curtailment: isVariable ? Math.max(0, yearly(q(runningCapacity, asset), asset.year) - produced) : null,
      full_load_hours: produced / installed,
    };
  },
});
