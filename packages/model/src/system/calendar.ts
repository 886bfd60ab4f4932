import { LIMITS, overLimit } from "../limits.ts";
import { type Period, type StepHours, Timeline } from "../series/timeline.ts";
import type { CaseData } from "../tables/case-data.ts";
import type { Entry } from "../tables/sheet.ts";
import { mapping, milestoneWeights, parameters, repPeriods, scenarios, timeframeData } from "./time-tables.ts";
import { type Scenario, Timeframe, type TimeframePeriod, Year } from "./year.ts";

/** Probabilities are often typed to three digits, as in 0.333. */
const PROBABILITY_TOLERANCE = 1e-3;
const ROUNDING = 1e-9;

export interface Calendar {
  readonly years: readonly Year[];
  readonly scenarios: readonly Scenario[];
}

/** The milestone years, their representative periods and timeframes, and the weights of all of them. */
export function readCalendar(data: CaseData, uneven?: ReadonlyMap<number, StepHours>): Calendar {
  refuseTooLong(data);
  const all = readScenarios(data);
  const values = [
    ...new Set(data.entries(repPeriods.table).map((entry) => entry.get(repPeriods.columns.milestone_year))),
  ];
  const [settings] = data.entries(parameters.table);
  const rate = settings?.get(parameters.columns.discount_rate) ?? 0;
  const base = settings?.get(parameters.columns.discount_year) ?? values[0];
  const discount = (year: number): number => (1 + rate) ** (base - year);

  const years = values.map((value, index) => {
    const [given] = data.entries(milestoneWeights.table, value);
    const span = (values[index + 1] ?? value + 1) - value;
    // The discount factors of the years up to the next milestone form a geometric series.
    const yearsCovered = rate === 0 ? span : (-Math.expm1(-span * Math.log1p(rate)) * (1 + rate)) / rate;
    const weight = discount(value) * (given?.get(milestoneWeights.columns.weight) ?? yearsCovered);
    const even = readTimeline(data, value, all);
    const steps = uneven?.get(value);
    const timeline = steps ? new Timeline(even.name, even.periods, steps) : even;
    const calendarYears = given?.get(milestoneWeights.columns.years) ?? given?.get(milestoneWeights.columns.weight);
    const year = new Year(value, timeline, discount(value), weight, calendarYears ?? span);
    const timeframes = all.flatMap((scenario) => {
      const periods = readTimeframe(data, year, scenario);
      if (periods.length === 0 && all.length > 1) {
        const location = data.sheets.get(mapping.table)?.locate(mapping.columns.scenario.name) ?? {};
        data.log.error(
          location,
          `Scenario ${scenario.id} has no rows for ${value}, so it would cost nothing in that year.`,
        );
      }
      return periods.length > 0 ? new Timeframe(year, scenario, periods) : [];
    });
    return Object.assign(year, { timeframes });
  });
  return { years, scenarios: all };
}

function refuseTooLong(data: CaseData): void {
  const { num_timesteps } = repPeriods.columns;
  let timesteps = 0;
  let tooLong = false;
  for (const entry of data.entries(repPeriods.table)) {
    timesteps += entry.get(num_timesteps);
    if (timesteps <= LIMITS.timesteps || tooLong) continue;
    entry.refuse(num_timesteps, overLimit("timesteps or more", timesteps, LIMITS.timesteps));
    tooLong = true;
  }
  const last = data.entries(mapping.table).find((entry) => entry.get(mapping.columns.period) > LIMITS.timesteps);
  last?.refuse(mapping.columns.period, overLimit("periods", last.get(mapping.columns.period), LIMITS.timesteps));
  if (tooLong || last) data.log.throwIfErrors();
}

function readScenarios(data: CaseData): Scenario[] {
  const { scenario, probability } = scenarios.columns;
  const make = (id: number, probability: number): Scenario => ({ key: { scenario: id }, id, probability });
  const mapped = new Map(data.entries(mapping.table).map((entry) => [entry.get(mapping.columns.scenario), entry]));
  const listed = data.entries(scenarios.table);
  if (listed.length === 0) return [...mapped.keys()].sort((a, b) => a - b).map((id) => make(id, 1 / mapped.size));

  const all = listed.map((entry) => make(entry.get(scenario), entry.get(probability)));
  const total = all.reduce((sum, { probability }) => sum + probability, 0);
  if (Math.abs(total - 1) > PROBABILITY_TOLERANCE + ROUNDING)
    listed[0].refuse(probability, `The probabilities add up to ${total}, not 1.`);
  else if (Math.abs(total - 1) > ROUNDING)
    listed[0].note(
      probability,
      `The probabilities add up to ${Number(total.toPrecision(9))}, and are used as they are.`,
    );
  for (const [id, entry] of mapped) {
    if (!all.some((known) => known.id === id))
      entry.refuse(mapping.columns.scenario, `There is no scenario ${id} in ${scenarios.table}.`);
  }
  for (const entry of listed) {
    if (!mapped.has(entry.get(scenario)))
      entry.refuse(scenario, `No row of ${mapping.table} is in this scenario, so it would cost nothing.`);
  }
  return all;
}

function readTimeline(data: CaseData, year: number, all: readonly Scenario[]): Timeline {
  const weights = new Map<number, number>();
  for (const { id, probability } of all) {
    for (const entry of data.entries(mapping.table, year, id)) {
      const period = entry.get(mapping.columns.rep_period);
      weights.set(period, (weights.get(period) ?? 0) + probability * entry.get(mapping.columns.weight));
    }
  }
  const { rep_period, num_timesteps, resolution } = repPeriods.columns;
  const entries = data.entries(repPeriods.table, year);
  const hours = new Float64Array(entries.reduce((total, entry) => total + entry.get(num_timesteps), 0));
  let end = 0;
  const periods = entries.map((entry): Period => {
    const id = entry.get(rep_period);
    if (!weights.has(id))
      entry.warn(rep_period, `No row of ${mapping.table} has this period, so its operation costs nothing.`);
    const start = end;
    end += entry.get(num_timesteps);
    hours.fill(entry.get(resolution), start, end);
    return { id, start, end, weight: weights.get(id) ?? 0 };
  });
  return new Timeline(String(year), periods, hours);
}

function readTimeframe(data: CaseData, year: Year, scenario: Scenario): TimeframePeriod[] {
  const { period, rep_period, weight } = mapping.columns;
  const { periods, hours } = year.timeline;
  const indexOf = new Map(periods.map(({ id }, index) => [id, index]));
  const share = (entry: Entry): TimeframePeriod["shares"][number] => ({
    index: indexOf.get(entry.get(rep_period)) ?? 0,
    weight: entry.get(weight),
  });
  const count = data.entries(mapping.table, year.value, scenario.id).at(-1)?.get(period) ?? 0;

  return Array.from({ length: count }, (_, index) => {
    const shares = data.entries(mapping.table, year.value, scenario.id, index + 1).map(share);
    const weighted = (value: (period: Period) => number): number =>
      shares.reduce((total, { index, weight }) => total + weight * value(periods[index]), 0);
    const mappedHours = weighted(({ id, start, end }) =>
      year.timeline.uneven ? year.periods.hours[indexOf.get(id) ?? 0] : (end - start) * hours[start],
    );
    const resolution = mappedHours > 0 ? mappedHours / weighted(({ start, end }) => end - start) : hours[0];
    const [given] = data.entries(timeframeData.table, year.value, index + 1);
    return { shares, hours: given ? given.get(timeframeData.columns.num_timesteps) * resolution : mappedHours };
  });
}
