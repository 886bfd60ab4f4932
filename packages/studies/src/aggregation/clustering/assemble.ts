import { type Row, type Tables, tableOf } from "@tulipa-ts/model";
import { type Period, periodTables } from "../../case/periods.ts";
import { groupBy, without } from "../../case/records.ts";
import { carryEnergyLimits, carryPeriodRows } from "./carry-over.ts";
import { type CalendarPeriod, PROFILE_TABLES } from "./chronology.ts";
import { carryLevelProfiles } from "./levels.ts";

/** For each period of the calendar, in order, the one that stands for it. */
export type StandIns = ReadonlyMap<CalendarPeriod, CalendarPeriod>;

/** The number of each representative period within its year. */
export function idsOf(standIns: StandIns): Map<CalendarPeriod, number> {
  const chosen = [...standIns.keys()].filter((period) => standIns.get(period) === period);
  const years = groupBy(chosen, ({ source }) => source.year);
  return new Map([...years.values()].flatMap((own) => own.map((period, index) => [period, index + 1] as const)));
}

/** The case with these representative periods. */
export function assemble(long: Tables, standIns: StandIns, { carriesLevels = true } = {}): Tables {
  const calendar = [...standIns.keys()];
  const ids = idsOf(standIns);
  const representatives = [...ids].map(([period, id]): [CalendarPeriod, Period] => {
    const { source, timesteps, profiles, start } = period;
    return [period, { ...source, id, timesteps, profiles, start }];
  });
  const levels = carriesLevels
    ? carryLevelProfiles(long, standIns, new Map(representatives))
    : { tables: {}, periods: representatives.map(([, period]) => period) };
  const rest = without(long, [...PROFILE_TABLES, "rep_periods_data", "rep_periods_mapping", "timeframe_data"]);
  return {
    ...rest,
    ...carryPeriodRows(rest, ids),
    ...carryEnergyLimits(long, calendar),
    ...levels.tables,
    ...periodTables(levels.periods),
    rep_periods_mapping: tableOf([...standIns].map(([period, standIn]) => mappingRow(period, standIn, ids))),
    timeframe_data: tableOf(timeframeRows(calendar)),
  };
}

function mappingRow(period: CalendarPeriod, standIn: CalendarPeriod, ids: ReadonlyMap<CalendarPeriod, number>): Row {
  return {
    milestone_year: period.source.year,
    scenario: period.scenario,
    period: period.number,
    rep_period: ids.get(standIn),
    weight: (period.weight * period.timesteps) / standIn.timesteps,
  };
}

function timeframeRows(periods: readonly CalendarPeriod[]): Row[] {
  return [...groupBy(periods, ({ source, number }) => `${source.year} ${number}`).values()].map(([period]) => ({
    milestone_year: period.source.year,
    period: period.number,
    num_timesteps: period.timesteps,
    ...(period.start && { start: period.start }),
  }));
}
