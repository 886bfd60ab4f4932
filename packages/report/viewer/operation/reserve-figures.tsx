import type { JSX } from "preact";
import type { Quantity } from "../../src/page-data.ts";
import { Select, useChoice } from "../charts/choice.tsx";
import type { LegendItem } from "../charts/legend.tsx";
import { StepFigure } from "../charts/step-figure.tsx";
import { isIdle } from "../charts/steps.ts";
import { POWER } from "../format.ts";
import { ALERT, INK, NEUTRALS } from "../system/palette.ts";
import { type Moment, whenOf } from "./moment.ts";
import { PriceFigures } from "./price-figures.tsx";

const PARTS: readonly (LegendItem & { readonly quantity: Quantity })[] = [
  { quantity: "reserve_held", name: "Held", paint: { colour: NEUTRALS.grey } },
  { quantity: "reserve_shortfall", name: "Shortfall", paint: { colour: ALERT, hatch: 1 } },
  { quantity: "reserve_required", name: "Required", paint: { colour: INK }, line: true },
];

export function ReserveFigures(moment: Moment): JSX.Element | null {
  const { data, store, period, time } = moment;
  const reserves = data.series.filter(({ quantity }) => quantity === "reserve_held").map(({ key }) => key[0]);
  const [reserve, setReserve] = useChoice(reserves);
  if (reserves.length === 0) return null;
  const traces = PARTS.flatMap((part) => {
    const steps = store.inPeriod(part.quantity, [reserve], period);
    const idle = part.quantity === "reserve_shortfall" && steps && isIdle(steps);
    return steps && !idle ? [{ ...part, steps }] : [];
  });
  return (
    <>
      <StepFigure
        title={`Reserve ${reserve}`}
        note={`${whenOf(moment)}. Held by all the assets that offer it.`}
        controls={
          reserves.length > 1 && <Select label="Reserve" options={reserves} value={reserve} onChange={setReserve} />
        }
        traces={traces}
        quantity="Power"
        units={POWER}
        time={time}
      />
      <PriceFigures {...moment} quantity="reserve_price" of={{ name: reserve, assets: [reserve] }} />
    </>
  );
}
