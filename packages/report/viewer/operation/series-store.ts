import { ascending, groupBy } from "../../src/groups.ts";
import { hourOf } from "../../src/hours.ts";
import type { Period, Quantity, Series, SeriesPack } from "../../src/page-data.ts";
import { added, combined, type Steps } from "../charts/steps.ts";

const idOf = (quantity: Quantity, key: readonly string[]): string => JSON.stringify([quantity, ...key]);

/** The rows of each year and period (or scenario), in order of time. */
type Index = Map<number, Map<number, number[]>>;

/** Reads the time series that the page carries. */
export class SeriesStore {
  readonly #pool: Float32Array;
  readonly #series: Map<string, Series[]>;
  /** By where the blocks stand in the pool, since most series share theirs. */
  readonly #indexes = new Map<number, Index>();

  constructor({ pool, series }: SeriesPack) {
    const text = atob(pool);
    const bytes = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
    this.#pool = new Float32Array(bytes.buffer);
    this.#series = groupBy(series, (one) => idOf(one.quantity, one.key));
  }

  /** A series in one representative period, in hours from its start. Circuits add up; their loading is the highest. */
  inPeriod(quantity: Quantity, key: readonly string[], period: Period): Steps | undefined {
    const parts = (this.#series.get(idOf(quantity, key)) ?? []).flatMap((series) => {
      const rows = this.#indexOf(series).get(period.milestone_year)?.get(period.rep_period);
      return rows ? this.#steps(series, rows, (step) => hourOf(period, step)) : [];
    });
    if (parts.length < 2) return parts[0];
    return quantity === "loading" ? combined(parts, Math.max) : added(parts);
  }

  /** A seasonal store's level in each scenario, in periods from the start of the year. */
  seasonalLevels(asset: string, year: number): Map<number, Steps> {
    const [series] = this.#series.get(idOf("seasonal_level", [asset])) ?? [];
    const byScenario = (series && this.#indexOf(series).get(year)) ?? new Map<number, number[]>();
    return new Map(
      ascending(byScenario.keys()).map((scenario) => [
        scenario,
        this.#steps(series, byScenario.get(scenario) ?? [], Number),
      ]),
    );
  }

  #column({ blocks, length }: Series, column: number): Float32Array {
    return this.#pool.subarray(blocks + column * length);
  }

  #indexOf(series: Series): Index {
    const known = this.#indexes.get(series.blocks);
    if (known) return known;
    const [years, periods, starts] = [0, 1, 2].map((column) => this.#column(series, column));
    const rows = Array.from({ length: series.length }, (_, row) => row).sort((a, b) => starts[a] - starts[b]);
    const index = new Map(
      [...groupBy(rows, (row) => years[row])].map(([year, own]) => [year, groupBy(own, (row) => periods[row])]),
    );
    this.#indexes.set(series.blocks, index);
    return index;
  }

  #steps(series: Series, rows: readonly number[], edgeOf: (step: number) => number): Steps {
    const [starts, ends] = [2, 3].map((column) => this.#column(series, column));
    return {
      edges: [starts[rows[0]] - 1, ...rows.map((row) => ends[row])].map((step) => edgeOf(step)),
      values: rows.map((row) => this.#pool[series.values + (series.constant ? 0 : row)]),
    };
  }
}
