import { type Asset, type Flow, finestGrid, type Grid, type Subject, type System, type Year } from "@tulipa-ts/model";
import { type Arc, cycleBasis, type Step, spanningTree } from "./graph.ts";
import { flowInput } from "./inputs.ts";

/** The assets that lines connect in one year. */
export interface Island extends Subject {
  readonly year: Year;
  /** The first is the reference, whose angle is zero. */
  readonly buses: readonly Asset[];
  readonly lines: readonly Flow[];
  /** Its nodes and edges are places in `buses` and `lines`, as are those of the cycles. */
  readonly tree: readonly Arc[];
  readonly cycles: readonly (readonly Step[])[];
  /** The blocks of its buses, if they all have the same and no line has finer ones. */
  readonly grid: Grid | undefined;
}

export const isLine = (flow: Flow): boolean => flow.get(flowInput.columns.dc_opf);
export const lines = (system: System): Flow[] => system.flows.filter(isLine);

/** The reactance that the flow meets, in p.u. */
export const reactanceOf = (line: Flow): number =>
  line.get(flowInput.columns.reactance) * line.get(flowInput.columns.tap_ratio);

function islandAround(start: Asset): Island {
  const members = new Set([start]);
  for (const bus of members) {
    for (const { from, to } of [...bus.outflows, ...bus.inflows].filter(isLine)) members.add(from).add(to);
  }
  const buses = [...members].sort((a, b) => a.grid.length - b.grid.length);
  const lines = buses.flatMap((bus) => bus.outflows.filter(isLine));
  const place = new Map(buses.map((bus, index) => [bus, index]));
  const edges = lines.map(({ from, to }) => ({ from: place.get(from) ?? 0, to: place.get(to) ?? 0 }));
  const tree = spanningTree(buses.length, edges);
  const [{ key, year, grid }] = buses;
  const isUniform = finestGrid([...buses, ...lines].map((element) => element.grid)) === grid;
  return { key, year, buses, lines, tree, cycles: cycleBasis(edges, tree), grid: isUniform ? grid : undefined };
}

const found = new WeakMap<System, Island[]>();

export function islands(system: System): Island[] {
  let all = found.get(system);
  if (all) return all;
  all = [];
  const seen = new Set<Asset>();
  for (const { from } of lines(system)) {
    if (seen.has(from)) continue;
    const island = islandAround(from);
    for (const bus of island.buses) seen.add(bus);
    all.push(island);
  }
  found.set(system, all);
  return all;
}

/** An asset as part of its island. */
export interface Bus extends Subject {
  readonly asset: Asset;
  readonly island: Island;
  readonly place: number;
}

export function busesOf(island: Island): Bus[] {
  return island.buses.map((asset, place) => ({ key: asset.key, year: island.year, asset, island, place }));
}
