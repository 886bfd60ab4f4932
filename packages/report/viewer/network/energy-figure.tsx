import type { JSX } from "preact";
import { distinct, groupBy, largest } from "../../src/groups.ts";
import { Chart } from "../charts/chart.tsx";
import type { Figures } from "../charts/data-table.tsx";
import { EmptyFigure, Figure } from "../charts/figure.tsx";
import { fill, type Part, type TipLine, tooltip } from "../charts/parts.ts";
import { ENERGY, formatAmount, scaleFor, shortened } from "../format.ts";
import { INK, NEUTRALS } from "../system/palette.ts";
import { textWidth } from "./drawing.tsx";
import { type Band, energyBands } from "./energy-bands.ts";
import { isWhole, scopeOf, type View } from "./focus.ts";
import { type Leg, layOutSankey, type PlacedStage } from "./sankey-layout.ts";

const MOST_BANDS = 80;
/** Of the largest band. */
const INVISIBLE = 1e-5;
/** Between two bars: room for a label of two lines. */
const GAP = 32;
/** Up to this many assets, each gets its own bar. */
const MOST_UNGROUPED = 16;

export function EnergyFigure(view: View): JSX.Element {
  const grouped = isWhole(view.focus) && view.technologies.grouped && view.data.assets.length > MOST_UNGROUPED;
  const all = energyBands(view, grouped);
  if (all.length === 0)
    return (
      <EmptyFigure wide title="Yearly energy" note={scopeOf(view)}>
        No energy flows.
      </EmptyFigure>
    );
  const bands = all.filter(({ energy }) => energy > INVISIBLE * all[0].energy).slice(0, MOST_BANDS);
  const { stages, legs } = layOutSankey(bands);
  const notes = [
    `${scopeOf(view)}${grouped ? ", by technology" : ""}. Net energy, from left to right. Two figures are what goes in and what comes out.`,
    bands.length < all.length && `The ${bands.length} largest of ${all.length} flows; the table has all.`,
  ];
  const figures = (): Figures => ({
    header: ["From", "To", "Energy (MWh)"],
    rows: all.map(({ from, to, energy }) => [from.name, to.name, energy]),
  });
  const fullest = largest(groupBy(stages, ({ column }) => column).values(), ({ length }) => length);
  const labels = labelsOf(stages);
  return (
    <Figure wide title="Yearly energy" note={notes.filter(Boolean).join(" ")} figures={figures}>
      <Chart
        label="Yearly energy"
        height={260 + GAP * fullest}
        minWidth={labels.width}
        option={() => sankeyOption(stages, legs, labels)}
      />
    </Figure>
  );
}

interface Labels {
  readonly texts: readonly string[];
  readonly left: number;
  readonly right: number;
  /** The least at which no label reaches the next column. */
  readonly width: number;
}

function labelsOf(stages: readonly PlacedStage[]): Labels {
  const scale = scaleFor(
    largest(stages, ({ entering, leaving }) => Math.max(entering, leaving)),
    ENERGY,
  );
  const last = largest(stages, ({ column }) => column);
  const isInner = (column: number): boolean => column > 0 && column < last;
  const texts = stages.map(({ name, role, plant, entering, leaving, column, passing }) => {
    // A node loses nothing: what it lacks is drawn as returned.
    const amounts = distinct(
      (plant ? [entering, leaving] : [Math.max(entering, leaving)]).filter((energy) => energy > 0).map(scale.label),
    );
    const amount = [role, amounts.join(" → "), scale.unit].filter(Boolean).join(" ");
    return passing
      ? ""
      : `${shortened(role ? name.slice(0, name.lastIndexOf(" (")) : name, isInner(column) ? 22 : 32)}\n${amount}`;
  });
  const room = (isIn: (column: number) => boolean): number =>
    24 +
    largest(
      texts.filter((_, at) => isIn(stages[at].column)).flatMap((text) => text.split("\n")),
      (line) => textWidth(line, "12px"),
    );
  const [left, right] = [room((column) => column === 0), room((column) => column === last)];
  return { texts, left, right, width: Math.max(480, left + right + last * room(isInner)) };
}

function sankeyOption(stages: readonly PlacedStage[], legs: readonly Leg[], { texts, left, right }: Labels): Part {
  const sankey = {
    type: "sankey",
    left,
    right,
    top: 18,
    bottom: 18,
    nodeWidth: 12,
    nodeAlign: "left",
    nodeGap: GAP,
    draggable: false,
    emphasis: { disabled: true },
    label: {
      color: INK,
      textBorderWidth: 0,
      backgroundColor: "#ffffffd0",
      padding: [1, 3],
      lineHeight: 15,
      borderRadius: 3,
      formatter: ({ dataIndex }: Hovered) => texts[dataIndex],
    },
    data: stages.map(({ id, paint, column, passing }) => ({
      name: id,
      depth: column,
      itemStyle: passing ? bandStyle(passing) : fill(paint),
      label: { show: !passing, position: column > 0 ? "right" : "left" },
    })),
    links: legs.map(({ source, target, band }) => ({ source, target, value: band.energy, lineStyle: bandStyle(band) })),
  };
  const line = (name: string, energy: number): TipLine[] =>
    energy > 0 ? [{ name, value: formatAmount(energy, ENERGY) }] : [];
  const tip = tooltip<Hovered>("item", ({ dataType, dataIndex }) => {
    const band = dataType === "edge" ? legs[dataIndex].band : stages[dataIndex].passing;
    if (band) return [`${band.from.name} to ${band.to.name}`, line("Energy", band.energy)];
    const { name, entering, leaving } = stages[dataIndex];
    return [name, [...line("In", entering), ...line("Out", leaving)]];
  });
  return { tooltip: tip, series: [sankey] };
}

/** A band has the colour of the plant at either end. */
function bandStyle({ from, to }: Band): Part {
  const plant = [from, to].find((stage) => stage.plant);
  return plant ? { color: plant.paint.colour, opacity: 0.55 } : { color: NEUTRALS.slate, opacity: 0.28 };
}

interface Hovered {
  readonly dataType: string;
  readonly dataIndex: number;
}
