import { type Table, type Tables, tableOf } from "@tulipa-ts/model";
import { refuse, select } from "./records.ts";

/** A representative period with the values of its profiles. */
export interface Period {
  readonly year: number;
  readonly id: number;
  readonly timesteps: number;
  /** Hours per timestep. */
  readonly resolution: number;
  /** The same, after any `resolution_profile`. NaN if the timesteps differ in length. */
  readonly stepHours: number;
  /** The time stamp of its beginning. */
  readonly start?: string;
  readonly zone?: string;
  readonly profiles: ReadonlyMap<string, Float64Array>;
}

/** The periods of a case in long form, by year and number. A timestep without a value is NaN. */
export function readPeriods(long: Tables): Period[] {
  const periods = select(long, "rep_periods_data").map((row) => ({
    year: Number(row.milestone_year),
    id: Number(row.rep_period),
    timesteps: Number(row.num_timesteps ?? 8760),
    resolution: Number(row.resolution ?? 1),
    start: typeof row.start === "string" ? row.start : undefined,
    profiles: new Map<string, Float64Array>(),
  }));
  const byKey = new Map(periods.map((period) => [periodKey(period.year, period.id), period]));
  const { profile_name = [], milestone_year, rep_period, timestep, value } = long.profiles_rep_periods?.columns ?? {};
  let period = periods.at(0);
  for (let row = 0; row < profile_name.length; row++) {
    if (period?.year !== milestone_year[row] || period?.id !== rep_period[row]) {
      period = byKey.get(periodKey(Number(milestone_year[row]), Number(rep_period[row])));
    }
    if (!period) continue;
    const name = String(profile_name[row]);
    const values = period.profiles.get(name) ?? new Float64Array(period.timesteps).fill(Number.NaN);
    values[Number(timestep[row]) - 1] = Number(value[row]);
    period.profiles.set(name, values);
  }
  const [{ resolution_profile, time_zone } = {}] = select(long, "model_parameters");
  const withHours = periods.map((own) => {
    const factors = own.profiles.get(String(resolution_profile ?? "")) ?? Float64Array.of(1);
    const isEven = factors.every((factor) => factor === factors[0]);
    return {
      ...own,
      zone: typeof time_zone === "string" ? time_zone : undefined,
      stepHours: isEven ? own.resolution * factors[0] : Number.NaN,
    };
  });
  return withHours.sort((a, b) => a.year - b.year || a.id - b.id);
}

export function periodKey(year: number, id: number): string {
  return `${year} ${id}`;
}

export function periodTables(periods: readonly Period[]): Tables {
  const rows = periods.map(({ year, id, timesteps, resolution, start }) => ({
    milestone_year: year,
    rep_period: id,
    num_timesteps: timesteps,
    resolution,
    ...(start && { start }),
  }));
  return { rep_periods_data: tableOf(rows), profiles_rep_periods: profileTable(periods) };
}

function profileTable(periods: readonly Period[]): Table {
  const profile_name: string[] = [];
  const numbers: number[][] = [[], [], [], []];
  for (const { year, id, profiles } of periods) {
    for (const [name, values] of profiles) {
      for (let step = 0; step < values.length; step++) {
        if (Number.isNaN(values[step])) continue;
        profile_name.push(name);
        numbers[0].push(year);
        numbers[1].push(id);
        numbers[2].push(step + 1);
        numbers[3].push(values[step]);
      }
    }
  }
  const [milestone_year, rep_period, timestep, value] = numbers.map((cells) => Float64Array.from(cells));
  return { columns: { profile_name, milestone_year, rep_period, timestep, value } };
}

/** How many timesteps of a period make up `hours`. `what` names the hours in a refusal. */
export function timestepsIn(hours: number, { stepHours: resolution, year }: Period, what: string): number {
  if (Number.isNaN(resolution)) {
    const message = `${what} of ${hours} hours needs timesteps of one length, and those of ${year} differ.`;
    refuse(message, { table: "model_parameters", column: "resolution_profile" });
  }
  const steps = Math.round(hours / resolution);
  if (steps >= 1 && Math.abs(steps * resolution - hours) < 1e-6 * hours) return steps;
  return refuse(`${what} of ${hours} hours is no whole number of the ${resolution}-hour timesteps of ${year}.`);
}
