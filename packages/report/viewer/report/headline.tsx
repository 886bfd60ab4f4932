import type { Summary } from "@tulipa-ts/model";
import type { ComponentChildren, JSX } from "preact";
import { ascending, sum } from "../../src/groups.ts";
import { lengthOf } from "../../src/hours.ts";
import type { ReportData } from "../../src/page-data.ts";
import { counted, formatAmount, formatNumber, formatSeconds, moneyIn } from "../format.ts";
import { formatGap, statusOf } from "../system/outcome.ts";
import { tilesOf } from "./tiles.ts";

interface Props {
  readonly data: ReportData;
  /** What must be read before the figures. */
  readonly children: ComponentChildren;
}

export function Headline({ data, children }: Props): JSX.Element {
  const { status, objective } = data.summary;
  const unproven = objective !== null && status !== "optimal";
  return (
    <header>
      <div class="title">
        <h1>{data.title}</h1>
        <span class={status === "optimal" ? "status" : "status bad"}>
          {statusOf(data.summary)}
          {unproven && ": this plan may not be the cheapest"}
        </span>
        {data.assets.length > 0 && <p>{scopeOf(data)}</p>}
      </div>
      {children}
      <dl class="tiles">
        {tilesOf(data).map(({ name, value, unit, note, alert }) => (
          <div class={alert ? "card alert" : "card"}>
            <dt>{name}</dt>
            <dd class="value">
              {value} {unit && <small>{unit}</small>}
            </dd>
            <dd>{note}</dd>
          </div>
        ))}
      </dl>
      <p class="effort">{effortOf(data.summary, data.currency)}</p>
    </header>
  );
}

/** Within this many hours, the periods fill a year. */
const NEARLY_A_YEAR = 8700;

function scopeOf({ assets, flows, periods }: ReportData): string {
  const years = ascending(periods.map((period) => period.milestone_year));
  const hours = sum(periods, (period) => period.weight * lengthOf(period)) / years.length;
  const part = hours < NEARLY_A_YEAR ? `${formatNumber(hours)} hours of ` : "";
  const scope = [counted(assets.length, "asset"), counted(flows.length, "flow"), part + years.join(", ")];
  return scope.filter(Boolean).join(" · ");
}

function effortOf({ objective, bound, gap, solver, strategy, seconds, size }: Summary, currency?: string): string {
  const proof =
    bound === null
      ? "No bound is proven"
      : `Gap ${formatGap(gap)} · Lower bound ${formatAmount(bound, moneyIn(currency))}`;
  const time = `Solve time ${formatSeconds(seconds.solve)} (${solver}, ${strategy}) · ${counted(size.columns, "variable")}`;
  return objective === null ? time : `${proof} · ${time}`;
}
