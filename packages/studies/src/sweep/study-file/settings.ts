import { CLUSTER_METHODS, type ClusterOptions, SCENARIO_PERIODS } from "../../aggregation/clustering/options.ts";
import type { CoarsenOptions } from "../../aggregation/coarsening/coarsen.ts";
import type { AlternativesOptions } from "../../alternatives/survey.ts";
import { GUIDES } from "../../staged/rolling/guide.ts";
import type { Rolling } from "../../staged/rolling/rolling.ts";
import type { Field } from "./field.ts";
import { type Override, readOverride } from "./overrides.ts";

/** What a run is made of, under the names of the study file. `null` takes back a step that an outer level set. */
export interface Values {
  readonly case: string;
  readonly set: readonly Override[];
  readonly plugins: readonly string[];
  readonly without: readonly string[];
  readonly cluster: ClusterOptions | null;
  readonly coarsen: CoarsenOptions | null;
  readonly fix_investments: string | null;
  readonly rolling: Rolling | null;
  readonly myopic: boolean;
  readonly solver: string;
  readonly python: string;
  readonly strategy: "auto" | "direct" | "decompose";
  readonly gap: number;
  readonly time_limit: number;
  readonly threads: number;
  readonly solver_options: Readonly<Record<string, string | number | boolean>>;
  readonly refine: number | null;
  readonly lost_load_price: number | null;
  readonly unserved: readonly string[];
  readonly alternatives: AlternativesOptions | null;
  readonly strict: boolean;
  readonly unroll: boolean;
  readonly format: "csv" | "parquet" | "xlsx" | "pypsa";
}

export type SettingName = keyof Values;

export interface Settings extends Partial<Values> {
  /** Where each stands in the study file. */
  readonly lines: Readonly<Partial<Record<SettingName, number>>>;
}

const names = (field: Field): string[] => (field.isBlank ? [] : field.list().map((item) => item.text()));

function unlessNone<T>(read: (field: Field) => T): (field: Field) => T | null {
  return (field) => (!field.isMapping && field.text() === "none" ? null : read(field));
}

const READERS: { readonly [Name in SettingName]: (field: Field) => Values[Name] } = {
  case: (field) => field.text(),
  set: (field) => field.list().map(readOverride),
  plugins: names,
  without: names,
  cluster: unlessNone(readCluster),
  coarsen: unlessNone(readCoarsen),
  fix_investments: unlessNone((field) => field.text()),
  rolling: unlessNone(readRolling),
  myopic: (field) => field.flag(),
  solver: (field) => field.text(),
  python: (field) => field.text(),
  strategy: (field) => field.oneOf(["auto", "direct", "decompose"]),
  gap: (field) => field.number("a number from 0 to below 1, as in 0.01 for 1%", (gap) => gap >= 0 && gap < 1),
  time_limit: (field) => field.positive(),
  threads: (field) => field.count(),
  solver_options: (field) => Object.fromEntries(field.entries().map((option) => [option.name, typed(option.text())])),
  refine: unlessNone((field) =>
    field.number("above 0 and below 1, as in 0.01 for 1%", (share) => share > 0 && share < 1),
  ),
  lost_load_price: unlessNone((field) => field.positive()),
  unserved: (field) => names(field),
  alternatives: unlessNone(readAlternatives),
  strict: (field) => field.flag(),
  unroll: (field) => field.flag(),
  format: (field) => field.oneOf(["csv", "parquet", "xlsx", "pypsa"]),
};

export const SETTING_NAMES = Object.keys(READERS) as SettingName[];

export function readSettings(fields: Partial<Record<SettingName, Field>>): Settings {
  const given = SETTING_NAMES.flatMap((name) => (fields[name] ? [{ name, field: fields[name] }] : []));
  const values: Partial<Values> = Object.fromEntries(given.map(({ name, field }) => [name, READERS[name](field)]));
  return { ...values, lines: Object.fromEntries(given.map(({ name, field }) => [name, field.line])) };
}

/** Lists add up; any other inner setting replaces the outer. */
export function merge(outer: Settings, inner: Settings): Settings {
  return {
    ...outer,
    ...inner,
    set: [...(outer.set ?? []), ...(inner.set ?? [])],
    plugins: [...new Set([...(outer.plugins ?? []), ...(inner.plugins ?? [])])],
    without: [...new Set([...(outer.without ?? []), ...(inner.without ?? [])])],
    lines: { ...outer.lines, ...inner.lines },
  };
}

function typed(text: string): string | number | boolean {
  if (text === "true" || text === "false") return text === "true";
  return Number.isFinite(Number(text)) ? Number(text) : text;
}

function readAlternatives(field: Field): AlternativesOptions {
  const { slack, by, only, plans } = field.members(["slack", "by", "only", "plans"]);
  return {
    slack: (slack ?? field.lacks("slack")).number("a share from 0, as in 0.05 for 5%", (share) => share >= 0),
    by: by?.text(),
    only: only && names(only),
    plans: plans?.count(),
  };
}

function readCluster(field: Field): ClusterOptions {
  const { periods, hours, method, seed, seasonal, scenarios } = field.members([
    "periods",
    "hours",
    "method",
    "seed",
    "seasonal",
    "scenarios",
  ]);
  return {
    periods: (periods ?? field.lacks("periods")).count(),
    hours: hours?.positive(),
    method: method?.oneOf(CLUSTER_METHODS),
    seed: seed?.number("a whole number", (value) => value === (value | 0)),
    seasonal: seasonal && names(seasonal),
    scenarios: scenarios?.oneOf(SCENARIO_PERIODS),
  };
}

function readCoarsen(field: Field): CoarsenOptions {
  const { uniform, carriers, share, variables } = field.members(["uniform", "carriers", "share", "variables"]);
  if ([uniform ?? carriers, share, variables].filter(Boolean).length !== 1) {
    field.refuse("coarsen needs one of: uniform and carriers, share, variables.");
  }
  return {
    uniform: uniform?.positive(),
    carriers: carriers && Object.fromEntries(carriers.entries().map((carrier) => [carrier.name, carrier.positive()])),
    share: share?.number("above 0 and at most 1", (value) => value > 0 && value <= 1),
    variables: variables?.count(),
  };
}

function readRolling(field: Field): Rolling {
  const members = field.members(["move", "window", "guide"]);
  const move = (members.move ?? field.lacks("move")).positive();
  return {
    move,
    guide: members.guide?.oneOf(GUIDES),
    window: (members.window ?? field.lacks("window")).number(`at least the move, ${move}`, (hours) => hours >= move),
  };
}
