import type { JSX } from "preact";
import { EmptyFigure } from "../charts/figure.tsx";
import { StepFigure, type Trace } from "../charts/step-figure.tsx";
import { POWER } from "../format.ts";
import { type Moment, whenOf } from "./moment.ts";

export function DispatchFigure(props: Moment & { readonly traces: readonly Trace[] }): JSX.Element {
  const { site, technologies, time, traces } = props;
  const title = `Dispatch at ${site.name}`;
  if (traces.length === 0)
    return (
      <EmptyFigure wide title={title}>
        Nothing enters or leaves it.
      </EmptyFigure>
    );
  const sides =
    technologies.typeOf(site.name) === "producer" ? "Output, by where it goes." : "Inflows above zero, outflows below.";
  const note = `${whenOf(props)}. ${sides}${time.onZoom ? " Drag across the chart to zoom in." : ""}`;
  return (
    <StepFigure
      wide
      key={site.name}
      title={title}
      note={note}
      traces={traces}
      quantity="Power"
      units={POWER}
      time={time}
    />
  );
}
