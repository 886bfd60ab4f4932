import type { Series } from "../series/series.ts";
import type { Grid } from "../series/timeline.ts";
import type { System } from "../system/system.ts";
import type { Subject } from "../system/year.ts";
import type { Row } from "../tables/table.ts";

/** Something that methods share by name. At most one method provides it for a subject; the rest read it. */
export interface Quantity<S extends Subject = Subject, T = unknown> {
  readonly kind: "quantity";
  readonly name: string;
  readonly about: string;
  /** Its value where no method provides it. */
  fallback(subject: S, q: Query): T;
}

/** A sum that any number of methods add to. */
export interface OpenSum<S extends Subject = Subject> {
  readonly kind: "sum";
  readonly name: string;
  readonly about: string;
  /** Carries the type of the subject; never set. */
  readonly subject?: S;
}

export interface Scoped<S extends Subject> {
  /** The subjects that it applies to. */
  over(system: System): readonly S[];
}

export interface VariableSpec {
  /** One variable for each block. Without a grid there is one in all, as for an investment. */
  readonly grid?: Grid;
  /** Default 0. */
  readonly lower?: number;
  /** Default Infinity. */
  readonly upper?: number;
  readonly integer?: boolean;
}

/** A family of variables. Its values are written to the table `var_<name>`. */
export interface Variables<S extends Subject = Subject> extends Scoped<S> {
  readonly kind: "variables";
  readonly name: string;
  readonly about: string;
  readonly unit: string;
  define(subject: S, q: Query): VariableSpec;
  /** Further columns of its table. */
  details?(subject: S): Row;
}

/** Reads a quantity, a sum or a variable for a subject. Each is worked out once, when it is first read. */
export interface Query {
  <S extends Subject, T>(quantity: Quantity<S, T>, subject: S): T;
  <S extends Subject>(series: OpenSum<S> | Variables<S>, subject: S): Series;
  readonly system: System;
}

export function quantity<S extends Subject, T>(
  name: string,
  spec: Pick<Quantity<S, T>, "about" | "fallback">,
): Quantity<S, T> {
  return { ...spec, kind: "quantity", name };
}

export function openSum<S extends Subject>(name: string, spec: { about: string }): OpenSum<S> {
  return { ...spec, kind: "sum", name };
}
