import { type Asset, column, columns, labelsOf, type Solved, type System } from "@tulipa-ts/model";
import { carriesCo2 } from "./co2.ts";
import { rowsAbout, sumOf, total } from "./yearly-tables.ts";

export const assetInput = columns("asset", {
  is_renewable: column.flag({
    descriptive: true,
    about:
      "What a producer puts out, or what flows into a store by nature, is renewable. Blank: it is if its technology is named for sun, wind, water, biomass or the earth's heat.",
  }),
});
const { is_renewable } = assetInput.columns;

const RENEWABLE =
  /wind|solar|photovolt|hydro(?!gen)|reservoir|river|geotherm|tidal|bio(mass|gas|energy|fuel)|renewable|(^|[^a-z])(pv|rtpv|csp|ror|wave|bio|wood)($|[^a-z])/i;

const WIND_SITE = /o(n|ff).?shore/i;
const CONVENTIONAL =
  /non.?renewable|fossil|gas|coal|lignite|oil|diesel|fuel|nuclear|uranium|[oc]cgt|chp|peak|thermal|steam|boiler|waste|import|smr|(^|[^a-z])(l?ng|ct|cc|gt)($|[^a-z])/i;

export type Origin = "renewable" | "conventional" | "unclassified";

function originOf(asset: Asset, system: System): Origin {
  if (asset.isGiven(is_renewable)) return asset.get(is_renewable) ? "renewable" : "conventional";
  const { technology } = labelsOf(asset, system);
  if (RENEWABLE.test(technology) && !/non.?renewable/i.test(technology)) return "renewable";
  if (CONVENTIONAL.test(technology)) return "conventional";
  return WIND_SITE.test(technology) ? "renewable" : "unclassified";
}

const TOLERANCE = 1e-12;
/** Only a loop that loses next to nothing needs many. */
const MOST_SWEEPS = 10_000;

/**
 * The share of one origin in the energy at each asset, by proportional sharing (Bialek, 1996) over the yearly flows: what
 * leaves an asset is the mix of what enters it. What `isIgnored` puts out is no part of any mix.
 */
export function sharesOf(
  origin: Origin,
  assets: readonly Asset[],
  isIgnored: (asset: Asset) => boolean,
  solved: Solved,
): Map<Asset, number> {
  const mixes = assets.map((asset) => {
    const exchanges = [...asset.inflows, ...asset.outflows]
      .filter((flow) => !carriesCo2(flow, solved.q.system))
      .map((flow) => {
        const energy = total(rowsAbout("flow_energy", flow, solved), "energy");
        return flow.to === asset ? { other: flow.from, energy } : { other: flow.to, energy: -energy };
      });
    const sources = exchanges.filter(({ other, energy }) => energy > 0 && !isIgnored(other));
    const isSource = asset.type === "producer" || asset.type === "storage";
    const own = isSource ? Math.max(0, -sumOf(exchanges, ({ energy }) => energy)) : 0;
    const imported = total(rowsAbout("energy", asset, solved), "imported");
    const entering = own + imported + sumOf(sources, ({ energy }) => energy);
    return { asset, sources, entering, wanted: own > 0 && originOf(asset, solved.q.system) === origin ? own : 0 };
  });

  const shares = new Map(assets.map((asset) => [asset, 0]));
  for (let sweep = 0, change = 1; change > TOLERANCE && sweep < MOST_SWEEPS; sweep++) {
    change = 0;
    for (const { asset, sources, entering, wanted } of mixes) {
      if (entering === 0) continue;
      const share = (wanted + sumOf(sources, ({ other, energy }) => energy * (shares.get(other) ?? 0))) / entering;
      change = Math.max(change, share - (shares.get(asset) ?? 0));
      shares.set(asset, share);
    }
  }
  return shares;
}
