import { groupBy, largest, sum } from "../../src/groups.ts";
import { ColourLegend, colourScale, LOADING, scaleOver, WARM } from "../charts/colour-scale.tsx";
import { counted, formatAmount, formatNumber, formatPercent, POWER, priceIn } from "../format.ts";
import { flowId } from "../system/technologies.ts";
import { corridorsOf, type Layer, type MapView, nodeOf, pathOf, valueAt } from "./layer.ts";
import { Grid } from "./plant-layer.tsx";

/** A line this close to its capacity is full. */
const FULL = 0.999;

/** Lines by their mean loading in the year, by their loading at an instant, or by the hours in which they are full. */
export function lineLayer(view: MapView, measure: "loading" | "hours"): Layer {
  const { data, year, instant } = view;
  const ofYear = (row: { milestone_year: number }): boolean => row.milestone_year === year;
  const yearly = groupBy(data.lines.filter(ofYear), (line) => flowId(line.from_asset, line.to_asset));
  const capacities = groupBy(data.capacity.filter(ofYear), (row) => flowId(row.asset, row.to_asset));
  const amountsOf = (flow: readonly [string, string]): (number | undefined)[] =>
    instant
      ? [valueAt(view, "loading", flow)]
      : (yearly.get(flowId(...flow)) ?? []).map((line) =>
          measure === "hours" ? line.congested_hours : line.mean_loading,
        );
  const lines = corridorsOf(view)
    .map((corridor) => {
      const known = corridor.flows.flatMap(amountsOf).filter((amount) => amount !== undefined);
      return {
        path: pathOf(corridor),
        name: corridor.flows[0].join(" to "),
        capacity: sum(
          corridor.flows.flatMap((flow) => capacities.get(flowId(...flow)) ?? []),
          ({ available }) => available,
        ),
        amount: known.length > 0 ? Math.max(...known) : Number.NaN,
      };
    })
    .sort((a, b) => (a.amount || 0) - (b.amount || 0));
  const colours = colourScale(LOADING, 0, measure === "hours" ? largest(lines, ({ amount }) => amount || 0) || 1 : 1);
  const format = measure === "hours" ? (hours: number) => `${formatNumber(hours)} h` : formatPercent;
  const widest = largest(lines, ({ capacity }) => capacity) || 1;
  const boldest = lines.length > 150 ? 4 : 8;
  const full = lines.filter(({ amount }) => (measure === "hours" ? amount > 0 : amount >= FULL)).length;
  const name = measure === "hours" ? "Hours at capacity" : instant ? "Loading" : "Mean loading";
  const marks = lines.map(({ path, name, capacity, amount }) => (
    <path
      d={path}
      stroke={Number.isNaN(amount) ? "#9aa5b1" : colours.of(amount)}
      stroke-dasharray={Number.isNaN(amount) ? "3 5" : undefined}
      stroke-width={1.2 + boldest * Math.sqrt(capacity / widest)}
      stroke-linecap="round"
      vector-effect="non-scaling-stroke"
    >
      <title>{`${name}: ${Number.isNaN(amount) ? "not known" : format(amount)}, capacity ${formatAmount(capacity, POWER)}`}</title>
    </path>
  ));
  return {
    note: `${name} of the most loaded line between two places; wider lines have more capacity. ${full} of ${counted(lines.length, "corridor")} ${measure === "hours" ? "are full at times" : instant ? "are full" : "are always full"}.`,
    legend: <ColourLegend scale={colours} name={name} format={format} />,
    figures: () => ({
      header: ["Line", "Capacity (MW)", `${name} (${measure === "hours" ? "h" : "%"})`],
      rows: lines
        .toReversed()
        .map(({ name, capacity, amount }) => [name, capacity, measure === "hours" ? amount : 100 * amount]),
    }),
    draw: () => marks,
  };
}

/** A dot at each place, for the price of its node in the chosen network. */
export function priceLayer(view: MapView): Layer {
  const { data, year, geography, technologies, instant, onAsset } = view;
  const means = new Map(
    data.meanPrices.filter((row) => row.milestone_year === year).map((row) => [row.asset, row.price]),
  );
  const corridors = corridorsOf(view);
  const joined = new Set(view.network);
  const nodes = geography.places.flatMap((place) => {
    const priced = place.assets.filter((asset) => means.has(asset) && technologies.isNode(asset));
    const node =
      joined.size > 0
        ? priced.find((asset) => joined.has(asset))
        : (priced.find((asset) => asset === nodeOf(place, view)) ?? priced[0]);
    const price = node === undefined ? undefined : instant ? valueAt(view, "price", [node]) : means.get(node);
    return node === undefined || price === undefined ? [] : { place, node, price };
  });
  const colours = scaleOver(
    WARM,
    nodes.map(({ price }) => price),
  );
  const units = priceIn(data.currency);
  const grid = corridors.map(pathOf).join("");
  const name = instant ? "Price" : "Mean price";
  nodes.sort((a, b) => a.price - b.price);
  const [lowest, highest] = [nodes[0], nodes.at(-1)].map((node) => formatNumber(node?.price ?? 0));
  return {
    note:
      nodes.length > 0
        ? `${name} at each node, from ${lowest} to ${highest} ${units[0]}.`
        : "The page has no prices for this time.",
    legend: <ColourLegend scale={colours} name={units[0]} />,
    figures: () => ({
      header: ["Node", `${name} (${units[0]})`],
      rows: nodes.toReversed().map(({ node, price }) => [node, price]),
    }),
    draw: ({ scale }) => (
      <>
        <Grid path={grid} />
        {nodes.map(({ place, node, price }) => (
          // biome-ignore lint/a11y/noStaticElementInteractions: the keyboard has the table and the list of nodes
          <circle
            class="dot"
            cx={place.x}
            cy={place.y}
            r={Math.max(3, Math.min(nodes.length > 60 ? 7 : 13, (190 * scale) / Math.sqrt(nodes.length))) / scale}
            fill={colours.of(price)}
            stroke="#55606d"
            stroke-width={0.5 / scale}
            onClick={() => onAsset(node)}
          >
            <title>{`${node}: ${formatAmount(price, units)}`}</title>
          </circle>
        ))}
      </>
    ),
  };
}
