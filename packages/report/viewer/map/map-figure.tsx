import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { hourOf } from "../../src/hours.ts";
import { Select, Switch, useChoice } from "../charts/choice.tsx";
import { Figure } from "../charts/figure.tsx";
import { NEGLIGIBLE } from "../charts/stacks.ts";
import { counted, formatNumber } from "../format.ts";
import { scopeOf, WHOLE } from "../network/focus.ts";
import { networksOf } from "../network/networks.ts";
import { describePeriod } from "../operation/moment.ts";
import { Calendar } from "../time/calendar.ts";
import { Canvas } from "./canvas.tsx";
import { lineLayer, priceLayer } from "./grid-layers.tsx";
import type { Layer, MapView } from "./layer.ts";
import { plantAmounts, plantLayer } from "./plant-layer.tsx";

const [LOADING, CONGESTION, PRICES] = ["Loading", "Congestion", "Prices"] as const;

type Name = "Capacity" | "Built" | "Energy" | typeof LOADING | typeof CONGESTION | typeof PRICES;

function layerNames(view: MapView): Name[] {
  const { lines, meanPrices } = view.data;
  const plants = (["Capacity", "Built", "Energy"] as const).filter(
    (measure) => measure === "Capacity" || plantAmounts(view, measure).some(({ amount }) => amount > NEGLIGIBLE),
  );
  return [...plants, ...(lines.length > 0 ? [LOADING, CONGESTION] : []), ...(meanPrices.length > 0 ? [PRICES] : [])];
}

function layerOf(name: Name, view: MapView): Layer {
  if (name === PRICES) return priceLayer(view);
  if (name === LOADING || name === CONGESTION) return lineLayer(view, name === LOADING ? "loading" : "hours");
  return plantLayer(view, name);
}

export function MapFigure(view: MapView): JSX.Element {
  const { data, year, focus, geography } = view;
  const names = useMemo(() => layerNames(view), [year]);
  const [name, setName] = useChoice(names);
  const networks = useMemo(() => networksOf({ ...view, focus: WHOLE }), [data]);
  const [network, setNetwork] = useChoice(networks);
  const periods = data.periods.filter((period) => period.milestone_year === year);
  const [period, setPeriod] = useChoice(periods);
  const [chosen, setStep] = useState(0);
  const quantity = name === PRICES ? "price" : name === LOADING && "loading";
  const isTimed = useMemo(() => data.series.some((series) => series.quantity === quantity), [quantity]);
  const step = isTimed ? Math.min(chosen, period.num_timesteps) : 0;
  const hour = hourOf(period, step - 1);
  const layer = useMemo(
    () => layerOf(name, { ...view, network: network?.assets, instant: step > 0 ? { period, hour } : undefined }),
    [name, year, network, period, step],
  );
  const framed = useMemo(() => {
    const inFocus = geography.places.filter(({ assets }) => assets.some(focus.has));
    return inFocus.length > 0 ? inFocus : geography.places;
  }, [focus]);

  const calendar = Calendar.of(period);
  const when =
    step === 0 ? "All hours" : calendar.kind === "days" ? `Hour ${formatNumber(hour + 1, 6)}` : calendar.moment(hour);
  const unplaced = data.assets.length - geography.places.flatMap(({ assets }) => assets).length;
  const absent = unplaced > 0 ? ` Not shown: ${counted(unplaced, "asset")} without coordinates.` : "";
  const controls = (
    <>
      <Switch label="Map layer" options={names} value={name} onChange={setName} />
      {name === PRICES && networks.length > 1 && (
        <Select
          label="Prices of"
          options={networks}
          value={network}
          onChange={setNetwork}
          describe={({ name }) => name}
        />
      )}
      {isTimed && periods.length > 1 && (
        <Select
          label="Period on the map"
          options={periods}
          value={period}
          onChange={setPeriod}
          describe={describePeriod}
        />
      )}
      {isTimed && (
        <label class="field">
          <input
            type="range"
            aria-label="Time on the map"
            min="0"
            max={period.num_timesteps}
            value={step}
            onInput={(event) => setStep(Number(event.currentTarget.value))}
          />
          {when}
        </label>
      )}
    </>
  );
  return (
    <Figure
      wide
      title="Map"
      note={`${scopeOf({ ...view, focus: WHOLE })}${step > 0 ? `, ${when}` : ""}. ${layer.note}${absent}`}
      figures={layer.figures}
      controls={controls}
    >
      <Canvas land={geography.land} framed={framed}>
        {layer.draw}
      </Canvas>
      {layer.legend}
    </Figure>
  );
}
