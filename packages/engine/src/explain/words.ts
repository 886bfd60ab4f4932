import {
  type Cell,
  type ColumnGroup,
  type Finding,
  type Key,
  type Model,
  type RowGroup,
  rowsOf,
} from "@tulipa-ts/model";

type Group = ColumnGroup | RowGroup;

/** A finding that marks the assets and flows in these keys. */
export function findingOf(message: string, keys: readonly Key[] = []): Finding {
  const assets = new Set<string>();
  const flows = new Map<string, Finding["flows"][number]>();
  for (const key of keys) {
    if (key.asset !== undefined) assets.add(String(key.asset));
    for (const flow of flowsIn(key)) flows.set(JSON.stringify(flow), flow);
  }
  return { message, assets: [...assets], flows: [...flows.values()] };
}

/** A key names a flow by two columns that differ only in `from_asset` and `to_asset`. */
function flowsIn(key: Key): Finding["flows"] {
  return Object.keys(key)
    .filter((name) => name.endsWith("from_asset"))
    .map((name) => ({ from: String(key[name]), to: String(key[name.replace(/from_asset$/, "to_asset")]) }));
}

function flowNamed(key: Key, prefix: string): string {
  const [from, to, circuit] = ["from_asset", "to_asset", "circuit"].map((name) => key[prefix + name]);
  return `the flow from \`${from}\` to \`${to}\`${circuit === undefined ? "" : ` (circuit \`${circuit}\`)`}`;
}

/** "`boiler`", "the flow from `a` to `b`", or nothing for what belongs to the whole system. */
export function subject(key: Key): string {
  if (key.outage_from_asset !== undefined) {
    const [line, failed] = ["", "outage_"].map((prefix) => flowNamed(key, prefix));
    return `${line}, without ${failed},`;
  }
  const names = Object.entries(key).filter(
    ([name, value]) => typeof value === "string" && !/(_asset|^circuit)$/.test(name),
  );
  const flows = Object.keys(key).flatMap((name) =>
    name.endsWith("from_asset") ? flowNamed(key, name.replace(/from_asset$/, "")) : [],
  );
  return [...names.map(([, value]) => `\`${value}\``), ...flows].join(" and ");
}

/** "max_output of `boiler`", with the family as the result tables name it. */
export function title({ family, key }: Group): string {
  const owner = subject(key);
  if (family === "flow" && owner) return owner;
  return owner ? `${family} of ${owner}` : family;
}

export function amount(value: number, unit = ""): string {
  const digits = Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 };
  return `${value.toLocaleString("en-US", digits)} ${unit}`.trim();
}

/** The first few of a list, and how many more there are. */
export function some(items: readonly string[], most: number): string[] {
  return items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : [...items];
}

function range(noun: string, first: number, last: number): string {
  return first === last ? `${noun} ${first}` : `${noun}s ${first} to ${last}`;
}

/** The phrases that need to know the system: its calendar and its carriers. */
export class Words {
  readonly #resolutions = new Map<string, number>();
  readonly #dates = new Map<string, Cell>();
  readonly #carriers = new Map<string, Set<string>>();

  constructor(model: Model) {
    const { periods, graph_flows, dates, timeframe_dates } = model.results().tables;
    for (const { milestone_year, rep_period, timestep, time } of dates ? rowsOf(dates) : [])
      this.#dates.set(`${milestone_year} ${rep_period} ${timestep}`, time);
    for (const { milestone_year, period, time } of timeframe_dates ? rowsOf(timeframe_dates) : [])
      this.#dates.set(`${milestone_year} ${period}`, time);
    for (const { milestone_year, rep_period, resolution } of periods ? rowsOf(periods) : []) {
      this.#resolutions.set(`${milestone_year} ${rep_period}`, Number(resolution));
    }
    for (const { to_asset, carrier } of graph_flows ? rowsOf(graph_flows) : []) {
      const carriers = this.#carriers.get(String(to_asset)) ?? new Set();
      if (carrier) this.#carriers.set(String(to_asset), carriers.add(String(carrier)));
    }
  }

  /** " in 2040, period 2, hours 17 to 20", for the blocks from `first` to `last` of one period. */
  when(group: Group, first: number, last = first): string {
    const parts = Object.entries(group.key)
      .filter(([, value]) => typeof value === "number")
      .map(([name, value]) => (name === "milestone_year" ? `${value}` : `${name.replaceAll("_", " ")} ${value}`));
    const [from, to] = [group.block(first), group.block(last)];
    const year = group.key.milestone_year;
    if (from && to && "rep_period" in from && "rep_period" in to) {
      const step = this.#resolution(group, from.rep_period) === 1 ? "hour" : "timestep";
      const dates = this.#span(`${year} ${from.rep_period}`, from.time_block_start, to.time_block_end);
      parts.push(`period ${from.rep_period}`, range(step, from.time_block_start, to.time_block_end) + dates);
    } else if (from && to && "period_block_start" in from && "period_block_start" in to) {
      const dates = this.#span(`${year}`, from.period_block_start, to.period_block_end);
      parts.push(`${range("period", from.period_block_start, to.period_block_end)} of the timeframe${dates}`);
    }
    return parts.length > 0 ? ` in ${parts.join(", ")}` : "";
  }

  /** `undefined` unless the block lies in a representative period. */
  hours(group: Group, index: number): number | undefined {
    const block = group.block(index);
    if (!block || !("rep_period" in block)) return undefined;
    const resolution = this.#resolution(group, block.rep_period);
    return resolution && resolution * (block.time_block_end - block.time_block_start + 1);
  }

  /** "heat demand in `north`" */
  need({ key }: Group, need: string): string {
    const owner = subject(key);
    if (key.asset === undefined) return owner ? `${need}${need in key ? "" : " of"} ${owner}` : need;
    const [carrier, other] = this.#carriers.get(String(key.asset)) ?? [];
    return `${need === "demand" && carrier && !other ? `${carrier} ` : ""}${need} in ${owner}`;
  }

  /** " (2024-06-15 16:00 to 2024-06-15 19:00)": the stamps of the first and the last step, if the case has dates. */
  #span(within: string, first: number, last: number): string {
    const stamps = [...new Set([first, last])].flatMap((step) => this.#dates.get(`${within} ${step}`) ?? []);
    const short = stamps.map((stamp) => String(stamp).replace(/T(\d\d:\d\d)(:00)?/, " $1"));
    return short.length > 0 ? ` (${short.join(" to ")})` : "";
  }

  #resolution({ key }: Group, period: number): number | undefined {
    return this.#resolutions.get(`${key.milestone_year} ${period}`);
  }
}
