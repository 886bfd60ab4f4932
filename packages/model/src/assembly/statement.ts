import { type Cost, provide, type Rows } from "../contract/declarations.ts";
import { type Method, method } from "../contract/method.ts";
import type { Query } from "../contract/quantity.ts";
import { operatingCost } from "../core/quantities.ts";
import type { Constraint } from "../series/constraint.ts";
import { type Series, seriesOf, sum } from "../series/series.ts";
import type { System } from "../system/system.ts";
import type { Subject, Year } from "../system/year.ts";
import { reportHidden, reportUnread } from "../tables/unread.ts";
import { declared } from "./plan.ts";
import { blame, type DeclaredVariable, Resolver } from "./resolver.ts";

export interface StatedRows {
  readonly method: string;
  readonly family: Rows;
  readonly subject: Subject;
  readonly constraint: Constraint;
}

export interface StatedCost {
  readonly method: string;
  readonly family: Cost;
  readonly subject: Subject;
  readonly amount: Series;
}

/** The whole model as series. Nothing has been done per block yet, so this is cheap at any size. */
export interface Statement {
  readonly q: Query;
  readonly methods: readonly Method[];
  readonly variables: readonly DeclaredVariable[];
  readonly rows: readonly StatedRows[];
  readonly costs: readonly StatedCost[];
}

/** Has every method check its input and state its part. Faults go to the system's log. */
export function state(system: System, methods: readonly Method[], lazyRows = false): Statement {
  const stateCosts = (q: Query, wanted: (family: Cost) => boolean): StatedCost[] =>
    declared(methods, "cost")
      .filter(({ declaration }) => wanted(declaration))
      .flatMap(({ method, declaration: family }) =>
        blame(method, () => family.over(system)).map((subject) => {
          return {
            method,
            family,
            subject,
            amount: blame(method, () => seriesOf(family.amount(subject, q) ?? 0), subject),
          };
        }),
      );
  const scenarioCosts = provide(operatingCost, {
    over: ({ scenarios }) => scenarios,
    value: (scenario, q) =>
      sum(
        ...stateCosts(q, ({ per }) => per === "hour").map((cost) =>
          yearOf(cost).totalCost(cost.amount, scenario).times(yearOf(cost).weight),
        ),
      ),
  });
  const resolver = new Resolver(system, [
    ...methods,
    method("core", { about: "", inputs: [], declarations: [scenarioCosts] }),
  ]);
  const { q } = resolver;

  for (const { method, declaration } of declared(methods, "check")) {
    blame(method, () => {
      for (const subject of declaration.over(system)) declaration.run(subject, q);
    });
  }
  const variables = resolver.variables();
  const rows = declared(methods, "rows").flatMap(({ method, declaration: family }) =>
    lazyRows && family.lazy ? [] : stateRows(method, family, () => family.over(system), q),
  );
  const costs = stateCosts(q, () => true);

  const { data, profiles } = system.context;
  if (!data.log.hasErrors) {
    resolver.refuseUnreadContributions();
    reportUnread(data);
    reportHidden(data);
    profiles.reportUnused();
  }
  return { q, methods, variables, rows, costs };
}

export function stateRows(method: string, family: Rows, subjects: () => readonly Subject[], q: Query): StatedRows[] {
  return blame(method, subjects).flatMap((subject) => {
    const constraint = blame(method, () => family.state(subject, q), subject);
    return constraint ? { method, family, subject, constraint } : [];
  });
}

export function yearOf({ family, subject }: StatedCost): Year {
  if (!subject.year)
    throw new TypeError(`The cost "${family.name}" is per ${family.per}, so its subject needs a year.`);
  return subject.year;
}
