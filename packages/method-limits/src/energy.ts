import {
  type Asset,
  block,
  type Constraint,
  check,
  column,
  columns,
  coreColumns,
  method,
  power,
  profileType,
  type Query,
  relate,
  rows,
  type Season,
  type Sense,
  type System,
  sum,
} from "@tulipa-ts/model";

const input = columns("asset_milestone", {
  max_energy_timeframe_partition: column.number({
    min: 0,
    unit: "MWh",
    about: "The most that a seasonal asset puts out per period, held over each of its blocks of periods.",
  }),
  min_energy_timeframe_partition: column.number({ min: 0, unit: "MWh", about: "Likewise, the least." }),
});
const { max_energy_timeframe_partition: most, min_energy_timeframe_partition: least } = input.columns;

const maxProfile = profileType(
  "assets_timeframe_profiles",
  "max_energy",
  "Multiplies `max_energy_timeframe_partition`. Without it: 1.",
);
const minProfile = profileType(
  "assets_timeframe_profiles",
  "min_energy",
  "Multiplies `min_energy_timeframe_partition`. Without it: 1.",
);

const seasons = (system: System): Season[] => system.assets.flatMap((asset) => asset.seasons);

function limit(
  season: Season,
  q: Query,
  sense: Sense,
  energy: number | undefined,
  profile: typeof maxProfile | typeof minProfile,
): Constraint | undefined {
  if (energy === undefined) return undefined;
  const outflow = sum(...season.asset.outflows.map((flow) => q(power, flow)));
  return relate(season.total(outflow), sense, block.timesteps.times(energy).times(season.profile(profile) ?? 1));
}

const maxEnergy = rows<Season>("max_energy_inter_period", {
  about: "What a seasonal asset puts out over a block of periods stays below its limit.",
  math: String.raw`\sum_p \sum_k W_{pk} \sum_b h \sum f^{out} \le E^{max} \sum_p \tilde{E}^{max}_p`,
  unit: "MWh",
  wording: { binding: "is at its energy limit" },
  over: seasons,
  state: (season, q) => limit(season, q, "<=", season.asset.get(most), maxProfile),
});

const minEnergy = rows<Season>("min_energy_inter_period", {
  about: "What a seasonal asset puts out over a block of periods stays above its minimum.",
  math: String.raw`\sum_p \sum_k W_{pk} \sum_b h \sum f^{out} \ge E^{min} \sum_p \tilde{E}^{min}_p`,
  unit: "MWh",
  wording: { need: "minimum energy" },
  over: seasons,
  state: (season, q) => limit(season, q, ">=", season.asset.get(least), minProfile),
});

const applies = check<Asset>({
  over: (system) => system.assets,
  run: (asset) => {
    const { is_seasonal } = coreColumns.asset;
    const isLimited = (year: Asset): boolean => [most, least].some((bound) => year.get(bound) !== undefined);
    if (asset.type !== "storage" && asset.get(is_seasonal) && !asset.history.some(isLimited))
      asset.warn(is_seasonal, `This has no effect, since ${asset} is no store, and has no limit on its energy.`);
    for (const bound of [most, least].filter((bound) => asset.get(bound))) {
      if (asset.seasons.length === 0)
        asset.warn(bound, `This limit has no effect, since is_seasonal is false for ${asset}.`);
      else if (!asset.year.isHourly)
        asset.warn(bound, "This limit counts hours. TulipaEnergyModel.jl counts timesteps, which here are not hours.");
    }
  },
});

export const energyLimits = method("energy-limits", {
  about: "Limits on the energy that an asset puts out over the timeframe.",
  inputs: [input, maxProfile, minProfile],
  declarations: [maxEnergy, minEnergy, applies],
});
