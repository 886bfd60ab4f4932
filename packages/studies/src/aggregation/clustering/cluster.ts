import { checkCase, InputError, type Method, type Tables } from "@tulipa-ts/model";
import { groupBy, refuse, requireCount } from "../../case/records.ts";
import { warningOf } from "../../case/warnings.ts";
import { assemble, type StandIns } from "./assemble.ts";
import { markSeasonal } from "./carry-over.ts";
import { type Chronology, readChronology } from "./chronology.ts";
import { CLUSTER_METHODS, type ClusterOptions, SCENARIO_PERIODS } from "./options.ts";
import { type ProfileError, profileErrors } from "./profile-errors.ts";
import { refuseWhatCuttingChanges } from "./refusals.ts";
import { chooseStandIns } from "./selection.ts";
import { shortPeriodWarnings } from "./warnings.ts";

export interface Clustering {
  readonly tables: Tables;
  readonly errors: readonly ProfileError[];
  readonly warnings: readonly string[];
}

type Options = ClusterOptions & { readonly methods: readonly Method[] };

/** A case whose years are stood for by a few of their own periods. */
export function clusterCase(
  tables: Tables,
  options: ClusterOptions & { readonly methods: readonly Method[] },
): Clustering {
  const chronology = chronologyOf(tables, options);
  return clustering(chronology, chooseStandIns(chronology, options), options);
}

export function chronologyOf(tables: Tables, options: Options): Chronology {
  const { methods, hours = 24, seasonal = [] } = options;
  checkOptions(options);
  const { long, periods } = readChronology(tables, methods, hours);
  const chronology = { long: { ...long, ...markSeasonal(long, seasonal) }, periods };
  refuseWhatCuttingChanges(chronology);
  return chronology;
}

export function clustering(
  { long, periods }: Chronology,
  standIns: StandIns,
  { methods, hours = 24 }: Options,
): Clustering {
  const tables = assemble(long, standIns);
  const faults = checkCase(tables, methods);
  if (faults.some(({ severity }) => severity === "error")) throw new InputError(faults);
  const errors = [...groupBy(periods, ({ source }) => source.year).values()].flatMap((calendar) =>
    profileErrors(
      calendar,
      calendar.map((period) => standIns.get(period) ?? period),
    ),
  );
  return {
    tables,
    errors,
    warnings: [...faults.map(warningOf), ...shortPeriodWarnings(tables, { long, periods }, hours)],
  };
}

function checkOptions({ periods, method = "k-medoids", seed = 1, scenarios = "own" }: ClusterOptions): void {
  if (!SCENARIO_PERIODS.includes(scenarios)) refuse(`The scenarios' periods are own or shared, not "${scenarios}".`);
  requireCount("The number of periods", periods);
  if (!CLUSTER_METHODS.includes(method)) refuse(`The method is ${CLUSTER_METHODS.join(" or ")}, not "${method}".`);
  if (method === "extremes" && periods < 2) refuse("Keeping an extreme period takes at least 2 periods.");
  if (seed !== (seed | 0)) refuse(`The seed must be a whole number of at most 32 bits, not ${seed}.`);
}
