import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { ascending } from "../../src/groups.ts";
import type { ReportData } from "../../src/page-data.ts";
import { Select, useChoice } from "../charts/choice.tsx";
import { MapFigure } from "../map/map-figure.tsx";
import { EnergyFigure } from "../network/energy-figure.tsx";
import { focusOptions, isWhole, MOST_ASSETS } from "../network/focus.ts";
import { GraphFigure } from "../network/graph-figure.tsx";
import { Operation } from "../operation/operation.tsx";
import { SeriesStore } from "../operation/series-store.ts";
import { Technologies } from "../system/technologies.ts";
import { CapacityFigure } from "./capacity-figure.tsx";
import { CostFigure } from "./cost-figure.tsx";
import { Footer } from "./footer.tsx";
import { Headline } from "./headline.tsx";
import { Explanation, Notes, Warnings } from "./messages.tsx";
import { RangesFigure } from "./ranges-figure.tsx";
import { StatisticsFigure } from "./statistics-figure.tsx";

interface Props {
  readonly data: ReportData;
  readonly technologies: Technologies;
}

export function Report({ data }: Pick<Props, "data">): JSX.Element {
  const technologies = useMemo(() => new Technologies([data]), [data]);
  const { notes = [] } = data.summary;
  return (
    <>
      <Headline data={data}>
        <Explanation summary={data.summary} />
        <Warnings warnings={data.summary.warnings.filter((warning) => !notes.includes(warning))} />
      </Headline>
      {data.summary.objective !== null && (
        <section class="cards" aria-label="Cost and capacity">
          <RangesFigure data={data} />
          <CostFigure plan={data} technologies={technologies} />
          <CapacityFigure plan={data} technologies={technologies} />
          <StatisticsFigure plan={data} technologies={technologies} />
        </section>
      )}
      {data.assets.length > 0 && <Details data={data} technologies={technologies} />}
      <Notes notes={notes} />
      <Footer summary={data.summary} />
    </>
  );
}

function Details({ data, technologies }: Props): JSX.Element {
  const solved = data.summary.objective !== null;
  const years = useMemo(() => ascending(data.periods.map((period) => period.milestone_year)), [data]);
  const foci = useMemo(() => focusOptions(data, technologies), [data, technologies]);
  const [year, setYear] = useChoice(years);
  const [focus, setFocus] = useChoice(foci);
  const [node, setNode] = useState<string | undefined>(undefined);
  const store = useMemo(() => new SeriesStore(data), [data]);
  const view = { data, technologies, year, focus };
  const network = useMemo(() => {
    const onRegion = (region: string): void => setFocus(foci.find((option) => option.region === region) ?? foci[0]);
    const onAsset = (asset: string): void => {
      if (!solved) setFocus(foci.find((option) => option.centre === asset) ?? foci[0]);
      setNode(asset);
      document.getElementById("operation")?.focus();
    };
    const mapped = solved && data.geography;
    return (
      <section class="cards" aria-label="Network">
        {mapped && <MapFigure {...view} geography={mapped} store={store} onAsset={onAsset} />}
        {!(mapped && isWhole(focus) && data.assets.length > MOST_ASSETS) && (
          <GraphFigure {...view} onRegion={onRegion} onAsset={onAsset} />
        )}
        {solved && <EnergyFigure {...view} />}
      </section>
    );
  }, [year, focus]);
  return (
    <div>
      <div class="toolbar">
        <h2>{solved ? "Network and operation" : "Network"}</h2>
        <Select label="Focus" options={foci} value={focus} onChange={setFocus} describe={({ name }) => name} />
        {solved && years.length > 1 && <Select label="Year" options={years} value={year} onChange={setYear} />}
      </div>
      {network}
      {solved && years.length > 0 && <Operation {...view} store={store} node={node} onNode={setNode} />}
    </div>
  );
}
