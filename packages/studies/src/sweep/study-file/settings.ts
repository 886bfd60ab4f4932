import { CLUSTER_METHODS, type ClusterOptions } from "../../aggregation/clustering/cluster.ts";
import type { CoarsenOptions } from "../../aggregation/coarsening/coarsen.ts";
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
  readonly strategy: "auto" | "direct" | "decompose";
  readonly gap: number;
  readonly time_limit: number;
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
  strategy: (field) => field.oneOf(["auto", "direct", "decompose"]),
  gap: (field) => field.number("a number from 0 to below 1, as in 0.01 for 1%", (gap) => gap >= 0 && gap < 1),
  time_limit: (field) => field.positive(),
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

function readCluster(field: Field): ClusterOptions {
  const { periods, hours, method, seed, seasonal } = field.members(["periods", "hours", "method", "seed", "seasonal"]);
  return {
    periods: (periods ?? field.lacks("periods")).count(),
    hours: hours?.positive(),
    method: method?.oneOf(CLUSTER_METHODS),
    seed: seed?.number("a whole number", (value) => value === (value | 0)),
    seasonal: seasonal && names(seasonal),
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
  const members = field.members(["move", "window"]);
  const move = (members.move ?? field.lacks("move")).positive();
  return {
    move,
    window: (members.window ?? field.lacks("window")).number(`at least the move, ${move}`, (hours) => hours >= move),
  };
}
