import { type Asset, column, columns, labelsOf, report, type Solved, type Year } from "@tulipa-ts/model";
import { demandMet } from "./accounts.ts";
import { type Origin, sharesOf } from "./renewable.ts";
import { systemCost, yearlyCosts } from "./yearly-costs.ts";
import { ratio, rowsAbout, sumOf, total } from "./yearly-tables.ts";

export const parameterInput = columns("model_parameters", {
  currency: column.text({ descriptive: true, about: "The unit of every cost, such as `EUR` or `kUSD`." }),
});

/** How modellers name a producer that stands for demand not met. */
const UNSERVED = /(^|[^a-z])(ens|voll|unserved|shedding|lost.load|not.served)($|[^a-z])/i;

function standsForUnserved(asset: Asset, { q }: Solved): boolean {
  return asset.type === "producer" && UNSERVED.test(`${asset.name} ${labelsOf(asset, q.system).technology}`);
}

export const indicators = report<Year>("indicators", {
  columns: {
    cost: "Capital and operating cost of the year, not discounted.",
    currency: "As in `model_parameters`.",
    served: "MWh of demand that are met, of all carriers.",
    unserved: "MWh of demand that are given up, or met by a producer named for lost load, such as `ens`.",
    cost_per_mwh: "The cost over the energy served.",
    renewable_share: "The share of the energy served that traces back to renewable sources, along the yearly flows.",
    unclassified_share: "The share from sources whose names do not say whether they are renewable. See `is_renewable`.",
    curtailment: "MWh that producers with an availability profile could have put out, and did not.",
    curtailment_share: "That, over what they could have put out.",
  },
  over: (system) => system.years,
  row: (year, solved) => {
    const { system } = solved.q;
    const [assets, flows] = [
      system.assets.filter((one) => one.year === year),
      system.flows.filter((one) => one.year === year),
    ];
    const energyOf = (some: readonly Asset[]) => some.flatMap((asset) => rowsAbout("energy", asset, solved));
    const costs = [...assets, ...flows].map((owner) => yearlyCosts(owner, solved));
    const cost = sumOf(costs, ({ capital, operating }) => capital + operating) + systemCost(year, solved);

    const standIns = new Set(assets.filter((asset) => standsForUnserved(asset, solved)));
    const met = assets.map((asset) => ({ asset, energy: Math.max(0, demandMet(asset, solved)) }));
    const allMet = sumOf(met, ({ energy }) => energy);
    const served = allMet - total(energyOf([...standIns]), "outflow");
    const shareOf = (origin: Origin): number | null => {
      const shares = sharesOf(origin, assets, (asset) => standIns.has(asset), solved);
      return ratio(
        sumOf(met, ({ asset, energy }) => energy * (shares.get(asset) ?? 0)),
        allMet,
      );
    };
    const variable = energyOf(assets.filter((asset) => !standIns.has(asset))).filter(
      (row) => typeof row.curtailment === "number",
    );
    const curtailment = total(variable, "curtailment");
    return {
      cost,
      currency: system.parameters.get(parameterInput.columns.currency) ?? null,
      served,
      unserved: Math.max(0, total(energyOf(assets), "demand") - served),
      cost_per_mwh: ratio(cost, served),
      renewable_share: shareOf("renewable"),
      unclassified_share: shareOf("unclassified"),
      curtailment,
      curtailment_share: ratio(curtailment, curtailment + total(variable, "outflow")),
    };
  },
});
