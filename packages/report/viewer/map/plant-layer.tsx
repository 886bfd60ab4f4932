import type { JSX } from "preact";
import { groupBy, largest, sum } from "../../src/groups.ts";
import type { Place } from "../../src/page-data.ts";
import { Legend } from "../charts/legend.tsx";
import { folded, giantOf, type Stack, stacksOf, totalsOf } from "../charts/stacks.ts";
import { counted, ENERGY, formatAmount, POWER } from "../format.ts";
import { Target } from "../network/drawing.tsx";
import { isUnserved } from "../system/palette.ts";
import type { Scales } from "./canvas.tsx";
import { clustersOf } from "./clusters.ts";
import { corridorsOf, type Layer, type MapView, nodeOf, pathOf } from "./layer.ts";

export type PlantMeasure = "Capacity" | "Built" | "Energy";

export function plantAmounts(
  { data, year, technologies }: MapView,
  measure: PlantMeasure,
): { asset: string; amount: number }[] {
  if (measure === "Energy")
    return data.flowEnergy
      .filter((row) => row.milestone_year === year && technologies.typeOf(row.from_asset) === "producer")
      .map((row) => ({ asset: row.from_asset, amount: row.energy }));
  return data.capacity
    .filter(
      (row) =>
        row.milestone_year === year &&
        row.unit === "MW" &&
        row.to_asset === "" &&
        !isUnserved(technologies.of(row.asset)),
    )
    .map((row) => ({ asset: row.asset, amount: measure === "Built" ? row.built : row.available }));
}

/** The lines, as a background to other marks. */
export function Grid({ path }: { readonly path: string }): JSX.Element {
  return <path d={path} stroke="#9aa5b1" stroke-width="0.9" vector-effect="non-scaling-stroke" />;
}

/** A pie at each place, by technology. Places too close to tell apart share one until the map is zoomed in. */
export function plantLayer(view: MapView, measure: PlantMeasure): Layer {
  const { technologies, geography, onAsset } = view;
  const { places } = geography;
  const indices = new Map(places.map((place, index) => [place, index]));
  const byAsset = groupBy(plantAmounts(view, measure), ({ asset }) => asset);
  const amounts = places.flatMap(({ assets }, bar) =>
    assets
      .flatMap((asset) => byAsset.get(asset) ?? [])
      .map(({ asset, amount }) => ({ bar, technology: technologies.of(asset), amount: Math.max(0, amount) })),
  );
  const all = stacksOf(amounts, places.length, technologies);
  const giant = measure === "Capacity" ? giantOf(all) : undefined;
  const stacks = folded(all.filter((stack) => stack !== giant));
  const totals = totalsOf(stacks, places.length);
  const units = measure === "Energy" ? ENERGY : POWER;
  const weightOf = (place: Place): number => totals[indices.get(place) ?? 0];
  const grid = corridorsOf(view).map(pathOf).join("");

  const draw = ({ scale, fitted }: Scales): JSX.Element => {
    const most = Math.max(13, Math.min(30, fitted * (places.length > 60 ? 34 : 48)));
    const clusters = clustersOf(
      places.filter((place) => weightOf(place) > 0),
      weightOf,
      (1.5 * most) / scale,
    ).map((cluster) => {
      const slices = stacks.map((stack) => ({
        ...stack,
        values: [sum(cluster.places, (place) => stack.values[indices.get(place) ?? 0])],
      }));
      return { ...cluster, slices: slices.filter(({ values }) => values[0] > 0), total: sum(cluster.places, weightOf) };
    });
    const heaviest = largest(clusters, ({ total }) => total);
    return (
      <>
        <Grid path={grid} />
        {clusters
          .sort((a, b) => b.total - a.total)
          .map(({ places: [first, ...near], slices, total }) => {
            const name = `${nodeOf(first, view)}${near.length > 0 ? ` and ${counted(near.length, "place")} nearby` : ""}`;
            const parts = slices
              .toSorted((a, b) => b.values[0] - a.values[0])
              .map(({ name, values }) => `${name}: ${formatAmount(values[0], units)}`);
            return (
              <Target
                at={first}
                label={[`${name}: ${formatAmount(total, units)}`, ...parts].join("\n")}
                onChoose={() => onAsset(nodeOf(first, view))}
              >
                <Pie slices={slices} radius={Math.max(2, most * Math.sqrt(total / heaviest))} scale={scale} />
              </Target>
            );
          })}
      </>
    );
  };
  const what = { Capacity: "Capacity available", Built: "Capacity built", Energy: "Energy produced" }[measure];
  return {
    note: `${what}, ${formatAmount(sum(totals, Number), units)} in all${giant ? ` without ${giant.name}` : ""}. The area of a pie is its amount; places close together share one until you zoom in.`,
    legend: <Legend items={stacks} />,
    figures: () => ({
      header: ["Place", ...stacks.map(({ name }) => `${name} (${units[0]})`)],
      rows: places.flatMap((place, bar) =>
        totals[bar] > 0 ? [[nodeOf(place, view), ...stacks.map(({ values }) => values[bar])]] : [],
      ),
    }),
    draw,
  };
}

function Pie({
  slices,
  radius,
  scale,
}: {
  readonly slices: readonly Stack[];
  readonly radius: number;
  readonly scale: number;
}): JSX.Element {
  const amountOf = ({ values }: Stack): number => values[0];
  const total = sum(slices, amountOf);
  const pointAt = (share: number): string =>
    `${radius * Math.sin(2 * Math.PI * share)} ${-radius * Math.cos(2 * Math.PI * share)}`;
  return (
    <g transform={`scale(${1 / scale})`}>
      <circle r={radius + 1} fill="#fff" />
      {slices.map((slice, index) => {
        const start = sum(slices.slice(0, index), amountOf) / total;
        const share = amountOf(slice) / total;
        // In two arcs, since one cannot close a whole circle.
        const arcs = [0.5, 1].map((part) => `A${radius} ${radius} 0 0 1 ${pointAt(start + part * share)}`);
        return <path d={`M0 0L${pointAt(start)}${arcs.join("")}Z`} fill={slice.paint.colour} />;
      })}
    </g>
  );
}
