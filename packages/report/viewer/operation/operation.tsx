import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Period } from "../../src/page-data.ts";
import { Select, useChoice } from "../charts/choice.tsx";
import { counted } from "../format.ts";
import type { View } from "../network/focus.ts";
import { useZoom } from "../time/use-zoom.tsx";
import { BlocksFigure } from "./blocks-figure.tsx";
import { dispatchOf, exchangesOf } from "./dispatch.ts";
import { DispatchFigure } from "./dispatch-figure.tsx";
import { HeatMapFigure } from "./heat-map-figure.tsx";
import { describePeriod, type Moment } from "./moment.ts";
import { meanPrice, PriceFigures } from "./price-figures.tsx";
import { ReserveFigures } from "./reserve-figures.tsx";
import type { SeriesStore } from "./series-store.ts";
import { siteOptions } from "./sites.ts";
import { StorageFigures } from "./storage-figures.tsx";

interface Props extends View {
  readonly store: SeriesStore;
  /** The name of a site. */
  readonly node: string | undefined;
  readonly onNode: (node: string) => void;
}

export function Operation(props: Props): JSX.Element {
  const { data, year, focus, store, onNode } = props;
  const periods = data.periods.filter((period) => period.milestone_year === year);
  const [number, setNumber] = useChoice(periods.map((period) => period.rep_period));
  const period = periods.find((option) => option.rep_period === number) as Period;
  const sites = useMemo(() => siteOptions(props), [focus]);
  const site = sites.all.find(({ name }) => name === props.node) ?? sites.first;
  const [exchanges, dispatch, prices] = useMemo(() => {
    const exchanges = exchangesOf({ ...props, site, period });
    return [
      exchanges,
      dispatchOf(exchanges, { ...props, site, period }),
      meanPrice(store, "price", site.assets, period),
    ] as const;
  }, [site, period]);
  const [time, zoom] = useZoom(period, prices);
  const moment: Moment = { ...props, site, period, time };
  const omitted = useMemo(() => new Set(data.omitted), [data]);
  return (
    <section id="operation" tabIndex={-1} aria-label="Operation">
      <div class="controls">
        <Select
          label="Node"
          options={sites.all}
          value={site}
          onChange={({ name }) => onNode(name)}
          describe={({ name }) => (omitted.has(name) ? `${name} (left out)` : name)}
        />
        {periods.length > 1 && (
          <Select
            label="Period"
            options={periods}
            value={period}
            onChange={({ rep_period }) => setNumber(rep_period)}
            describe={describePeriod}
          />
        )}
        {zoom}
      </div>
      {data.omitted.length > 0 && (
        <p class="notice">
          To keep this file small, the time series of {counted(data.omitted.length, "asset")} or reserves are left out
          {omitted.has(site.name) && `, among them ${site.name}`}. The result tables have them all. Yearly figures are
          complete.
        </p>
      )}
      <div class="cards">
        {!omitted.has(site.name) && (
          <>
            <DispatchFigure {...moment} traces={dispatch} />
            {time.onZoom && time.calendar && (
              <HeatMapFigure {...moment} calendar={time.calendar} prices={prices} dispatch={dispatch} />
            )}
            {!time.means && <BlocksFigure {...moment} exchanges={exchanges} />}
            <PriceFigures {...moment} quantity="price" of={site} />
            <StorageFigures {...moment} exchanges={exchanges} />
          </>
        )}
        <ReserveFigures {...moment} />
      </div>
    </section>
  );
}
