import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Period } from "../../src/page-data.ts";
import { StepFigure, type Trace } from "../charts/step-figure.tsx";
import { added, combined, durationCurve, mapped, type Steps } from "../charts/steps.ts";
import { priceIn } from "../format.ts";
import { INK, PALETTE } from "../system/palette.ts";
import { type Moment, whenOf } from "./moment.ts";
import type { SeriesStore } from "./series-store.ts";
import type { Site } from "./sites.ts";

type Price = "price" | "reserve_price";

interface Props extends Moment {
  readonly quantity: Price;
  /** The site, or a reserve. */
  readonly of: Site;
}

const pricesOf = (store: SeriesStore, quantity: Price, names: readonly string[], period: Period): Steps[] =>
  names.flatMap((name) => store.inPeriod(quantity, [name], period) ?? []);

export function meanPrice(
  store: SeriesStore,
  quantity: Price,
  names: readonly string[],
  period: Period,
): Steps | undefined {
  const all = pricesOf(store, quantity, names, period);
  return all.length > 1 ? mapped(added(all), (total) => total / all.length) : all[0];
}

const line = (name: string, colour: string, steps: Steps): Trace => ({ name, paint: { colour }, line: true, steps });

export function PriceFigures(props: Props): JSX.Element | null {
  const { store, data, year, period, quantity, of, time } = props;
  const name = of.assets.length > 1 ? "Mean of the nodes" : "Price";
  const traces = useMemo(() => {
    const mean = meanPrice(store, quantity, of.assets, period);
    const all = pricesOf(store, quantity, of.assets, period);
    const ends =
      all.length > 1
        ? [
            line("Highest", PALETTE.rust, combined(all, Math.max)),
            line("Lowest", PALETTE.blue, combined(all, Math.min)),
          ]
        : [];
    return mean ? [...ends, line(name, INK, mean)] : [];
  }, [of.name, period]);
  const curve = useMemo(() => {
    const periods = data.periods.filter((one) => one.milestone_year === year);
    return durationCurve(
      periods.flatMap((one) => {
        const steps = meanPrice(store, quantity, of.assets, one);
        return steps ? { steps, weight: one.weight } : [];
      }),
    );
  }, [of.name, year]);
  if (traces.length === 0) return null;
  const axis = {
    quantity: "Price",
    clipsPeaks: true,
    units: priceIn(data.currency, quantity === "price" ? "MWh" : "MW and hour"),
  };
  const place = `${quantity === "price" ? "at" : "of reserve"} ${of.name}`;
  const origin = data.summary.prices === "fixed_integers" ? " With the integer decisions fixed." : "";
  return (
    <>
      <StepFigure {...axis} title={`Price ${place}`} note={`${whenOf(props)}.${origin}`} traces={traces} time={time} />
      <StepFigure
        {...axis}
        title={`Price duration ${place}`}
        note={`${year}, all periods by their weight.${origin}`}
        traces={[line(name, INK, curve)]}
        time={{ name: "Time at or above the price", unit: "h" }}
      />
    </>
  );
}
