import { distinct, ranked, sum, sumBy } from "../../src/groups.ts";
import type { Asset, Owner, Plan } from "../../src/page-data.ts";
import { ALERT, assignPaints, NEUTRALS, type Paint } from "./palette.ts";

export const TRANSPORT = "Transport";
export const SYSTEM = "System-wide";

/** A node's costs of these kinds are not those of its demand. The names are those of the table `statistics`. */
const MARKETS = new Map([
  ["import", "imports"],
  ["export_revenue", "exports"],
  ["export", "exports"],
  ["lost_load", "lost load"],
]);
const PAINTS = new Map<string, Paint>([
  [TRANSPORT, { colour: NEUTRALS.grey }],
  ["imports", { colour: NEUTRALS.slate, hatch: 1 }],
  ["exports", { colour: NEUTRALS.slate, hatch: -1 }],
  ["lost load", { colour: ALERT, hatch: 1 }],
]);

export const flowId = (from: string, to: string): string => JSON.stringify([from, to]);

/** Which technology and region each asset belongs to, and the one paint that a technology has on the whole page. */
export class Technologies {
  readonly regions: readonly string[];
  /** Whether any technology has several assets. */
  readonly grouped: boolean;
  readonly #types: Map<string, string>;
  readonly #namings: Map<string, Asset>;
  readonly #transport: Set<string>;
  readonly #paints: Map<string, Paint>;

  constructor(plans: readonly Plan[]) {
    this.#types = new Map(plans.flatMap(({ assets }) => assets.map(({ asset, type }) => [asset, type])));
    const assets = [...this.#types.keys()];
    this.#namings = new Map(plans.flatMap((plan) => plan.assets.map((asset) => [asset.asset, asset])));
    const lines = plans.flatMap(({ flows }) => flows.filter((flow) => flow.is_transport));
    this.#transport = new Set(lines.map((flow) => flowId(flow.from_asset, flow.to_asset)));
    this.regions = distinct(assets.flatMap((asset) => this.regionOf(asset) ?? [])).sort();
    this.grouped = distinct(assets.map((asset) => this.of(asset))).length < assets.length;
    this.#paints = assignPaints(this.#byImportance(plans));
  }

  of(asset: string): string {
    return this.#namings.get(asset)?.technology ?? asset;
  }

  regionOf(asset: string): string | undefined {
    return this.#namings.get(asset)?.region;
  }

  typeOf(asset: string): string {
    return this.#types.get(asset) ?? "";
  }

  /** A place where energy is balanced, rather than a plant. */
  isNode(asset: string): boolean {
    return this.typeOf(asset) === "consumer" || this.typeOf(asset) === "hub";
  }

  isTransport(from: string, to: string): boolean {
    const ends = [this.typeOf(from), this.typeOf(to)];
    return this.#transport.has(flowId(from, to)) || ends.includes("transport");
  }

  /** A flow counts with the plant that it leaves, or else with the plant or consumer that it feeds. */
  owning({ asset, to_asset, kind = "" }: Owner & { readonly kind?: string }): string {
    if (this.isNode(asset) && to_asset === "" && MARKETS.has(kind)) return MARKETS.get(kind) ?? kind;
    if (asset === "") return SYSTEM;
    if (this.isTransport(asset, to_asset)) return TRANSPORT;
    return this.of(to_asset !== "" && this.isNode(asset) && this.typeOf(to_asset) !== "hub" ? to_asset : asset);
  }

  paint(technology: string): Paint {
    return this.#paints.get(technology) ?? PAINTS.get(technology) ?? { colour: NEUTRALS.slate };
  }

  paintOf(asset: string): Paint {
    return this.paint(this.typeOf(asset) === "transport" ? TRANSPORT : this.of(asset));
  }

  /** The technologies of plants, by their share of cost plus their share of capacity. */
  #byImportance(plans: readonly Plan[]): string[] {
    const plants = [...this.#types.keys()].filter((asset) => !this.isNode(asset) && this.typeOf(asset) !== "transport");
    const shares = <T extends Owner>(rows: readonly T[], amountOf: (row: T) => number): [string, number][] => {
      const total = sum(rows, (row) => Math.abs(amountOf(row))) || 1;
      return rows.map((row) => [this.owning(row), Math.abs(amountOf(row)) / total]);
    };
    const all = plans.flatMap(({ costs, capacity }) => [
      ...shares(costs, ({ cost }) => cost),
      ...shares(capacity, ({ unit, available }) => (unit === "MW" ? available : 0)),
    ]);
    const importance = sumBy(
      all,
      ([technology]) => technology,
      ([, share]) => share,
    );
    return ranked(new Map(plants.map((asset) => [this.of(asset), importance.get(this.of(asset)) ?? 0])));
  }
}
