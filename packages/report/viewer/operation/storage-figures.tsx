import type { JSX } from "preact";
import { distinct, groupBy } from "../../src/groups.ts";
import { Select, useChoice } from "../charts/choice.tsx";
import { StepFigure, type Trace } from "../charts/step-figure.tsx";
import { added, isIdle, type Steps } from "../charts/steps.ts";
import { ENERGY } from "../format.ts";
import type { Technologies } from "../system/technologies.ts";
import { Calendar } from "../time/calendar.ts";
import type { Exchange } from "./dispatch.ts";
import { type Moment, whenOf } from "./moment.ts";

/** The levels of the node itself and of the stores beside it; without any, those of all stores in focus. */
export function StorageFigures(moment: Moment & { readonly exchanges: readonly Exchange[] }): JSX.Element {
  const { data, site, exchanges, store, period, year, technologies, time } = moment;
  const beside = storesNear([...site.assets, ...exchanges.map(({ other }) => other)], technologies);
  const inFocus = data.omitted.length > 0 ? [] : data.assets.map(({ asset }) => asset).filter(moment.focus.has);
  const near = beside.length > 0 ? beside : storesNear(inFocus, technologies);
  const whose = beside.length > 0 ? "" : " All stores in focus, since none is beside this node.";
  const levels = layers(near, (asset) => store.inPeriod("level", [asset], period), technologies);
  const byScenario = near.map((asset) => store.seasonalLevels(asset, year));
  const scenarios = distinct(byScenario.flatMap((steps) => [...steps.keys()]));
  const [scenario, setScenario] = useChoice(scenarios);
  const dates = data.timeframes.find((one) => one.milestone_year === year && one.scenario === scenario);
  const levelOf = (asset: string): Steps | undefined => {
    const steps = byScenario[near.indexOf(asset)].get(scenario);
    return steps && dates ? { ...steps, edges: steps.edges.map((edge) => dates.periodEnds[edge - 1] ?? 0) } : steps;
  };
  const seasonal = layers(near, levelOf, technologies);
  const calendar = dates && new Calendar(dates.periodEnds.at(-1) ?? 0, dates.clock);
  const axis = { quantity: "Stored energy", units: ENERGY };
  return (
    <>
      {levels.length > 0 && (
        <StepFigure
          {...axis}
          title="Storage levels"
          note={`${whenOf(moment)}. ${levels.every(({ steps }) => isIdle(steps)) ? "Empty throughout." : time.means ? "Stacked." : "Stacked, at the end of each block."}${whose}`}
          traces={levels}
          time={time}
        />
      )}
      {seasonal.length > 0 && (
        <StepFigure
          {...axis}
          title="Seasonal storage levels"
          note={`${year}${scenarios.length > 1 ? `, scenario ${scenario}` : ""}. Stacked, at the end of each block of periods.${whose}`}
          controls={
            scenarios.length > 1 && (
              <Select label="Scenario" options={scenarios} value={scenario} onChange={setScenario} />
            )
          }
          traces={seasonal}
          time={{ name: "Time in the year", unit: "periods", calendar }}
        />
      )}
    </>
  );
}

const storesNear = (assets: readonly string[], technologies: Technologies): string[] =>
  distinct(assets).filter((asset) => technologies.typeOf(asset) === "storage");

/** A layer for each technology of store. */
function layers(
  assets: readonly string[],
  levelOf: (asset: string) => Steps | undefined,
  technologies: Technologies,
): Trace[] {
  const stores = assets.flatMap((asset) => {
    const steps = levelOf(asset);
    return steps ? [{ asset, steps }] : [];
  });
  return [...groupBy(stores, ({ asset }) => technologies.of(asset))].map(([technology, group]) => ({
    name: group.length === 1 ? group[0].asset : technology,
    paint: technologies.paint(technology),
    steps: added(group.map(({ steps }) => steps)),
  }));
}
