import {
  type Column,
  check,
  column,
  type Entry,
  type Query,
  relate,
  report,
  rows,
  type Series,
  type System,
  sum,
  table,
  type Year,
} from "@tulipa-ts/model";
import { MEASURES, type Measure, membersOf } from "./groups.ts";
import { KIND, total } from "./measures.ts";
import { type Scope, scopeKey, scopesOf, shadowPrice, spanColumn } from "./scope.ts";

export const limits = table("group_limits", {
  about: "Linear limits on groups: the weighted sum of a measure, against `value` plus a share of another such sum.",
  key: { name: column.text({ required: true, about: "The limit." }), ...scopeKey },
  columns: {
    group: column.text({ about: "The group, or one asset. Blank: the group that has the limit's name." }),
    measure: column.choice(MEASURES, {
      default: "output",
      about:
        "What is added up. In a year: MWh of `output`, `input` or `demand`, tonnes of `emissions`, and the `depletion` of stores. In MW or MWh: capacity that is available or built in the year, and the group's `peak_demand`.",
    }),
    sense: column.choice(["<=", ">=", "=="], { default: "<=", about: "The sum, against the bound." }),
    value: column.number({ default: 0, about: "The fixed part of the bound." }),
    share: column.number({ default: 0, usualMax: 5, about: "The bound also has this share of a second sum." }),
    share_of: column.text({ about: "The group of the second sum. Blank: the same group." }),
    share_measure: column.choice(MEASURES, { about: "Its measure. Blank: the same." }),
    share_year: column.choice(["same", "previous"], {
      default: "same",
      about:
        "Its milestone year. Before the first, nothing was built; for other measures the first year then has no limit.",
    }),
    span: spanColumn,
  },
});
const { name, group, measure, sense, value, share, share_of, share_measure, share_year, span } = limits.columns;

/** One of a limit's two sums. */
interface Side {
  readonly group: string;
  readonly column: Column;
  readonly measure: Measure;
}

function sidesOf(entry: Entry): [Side, Side?] {
  const left = {
    group: entry.get(group) ?? entry.get(name),
    column: entry.isGiven(group) ? group : name,
    measure: entry.get(measure),
  };
  if (entry.get(share) === 0) return [left];
  return [
    left,
    { group: entry.get(share_of) ?? left.group, column: share_of, measure: entry.get(share_measure) ?? left.measure },
  ];
}

function measuresOf(entry: Entry, side: Side, system: System): Measure[] {
  const members = system.years.flatMap((year) => membersOf(side.group, year, system, [entry, side.column]));
  return [...new Set(members.map((member) => member.measure ?? side.measure))];
}

const usesOperation = (entry: Entry, system: System): boolean =>
  sidesOf(entry).some((side) => side && measuresOf(entry, side, system).some((one) => KIND[one] === "yearly"));

function scopes(system: System): Scope[] {
  return [...new Set(system.entries(limits).map((entry) => entry.get(name)))].flatMap((limit) =>
    scopesOf({ name: limit }, system.entries(limits, limit), limits.columns, system, (entry) =>
      usesOperation(entry, system),
    ),
  );
}

function sumOf({ entry, year: only, scenario }: Scope, side: Side, years: readonly Year[], q: Query): Series {
  const refuse = (message: string): void => entry.refuse(side.column, message);
  const parts = years.map((year) => {
    const members = membersOf(side.group, year, q.system, [entry, side.column]);
    const weight = (counted: Measure): number => {
      if (!only && KIND[counted] === "state")
        entry.refuse(span, `The measure ${counted} does not add up over the years. Limit it year by year.`);
      return !only && KIND[counted] === "yearly" ? year.span : 1;
    };
    return total({ members, measure: side.measure, year, scenario, weight, refuse }, q);
  });
  return sum(...parts);
}

const amountOf = (scope: Scope, q: Query): Series => sumOf(scope, sidesOf(scope.entry)[0], scope.years, q);

function boundOf(scope: Scope, q: Query): Series | undefined {
  const { entry, year, years } = scope;
  const [, second] = sidesOf(entry);
  if (!second) return sum(entry.get(value));
  const plusShare = (over: readonly Year[]): Series =>
    sumOf(scope, second, over, q).times(entry.get(share)).plus(entry.get(value));
  if (entry.get(share_year) === "same") return plusShare(years);
  if (!year) entry.refuse(share_year, "The horizon has no previous year.");
  const earlier = q.system.years.filter((one) => year && one.value < year.value).slice(-1);
  const isBuilt = measuresOf(entry, second, q.system).every((one) => KIND[one] === "built");
  return earlier.length > 0 || isBuilt ? plusShare(earlier) : undefined;
}

const withinLimit = rows<Scope>("group_limit", {
  about: "A group's weighted sum meets its bound, in each scenario if it counts operation.",
  math: String.raw`\sum_{a \in G} c_a\, m_a \;\{=,\ge,\le\}\; b + \sigma \sum_{a \in G'} c_a\, m'_a`,
  unit: "units of the measure",
  wording: { binding: "is at its limit" },
  over: scopes,
  state: (scope, q) => {
    const [amount, bound] = [amountOf(scope, q), boundOf(scope, q)];
    return bound && relate(amount, scope.entry.get(sense), bound);
  },
});

const hasMembers = check<Entry>({
  over: (system) => system.entries(limits),
  run: (entry, q) => {
    const {
      years,
      scenarios: [scenario],
    } = q.system;
    for (const side of sidesOf(entry)) {
      const isEmpty = (year: Year): boolean =>
        !!side && sumOf({ key: {}, entry, year, years, scenario }, side, [year], q).isEmpty;
      if (side && years.every(isEmpty))
        entry.warn(side.column, `No member of "${side.group}" has any ${side.measure}, so it counts as 0.`);
    }
  },
});

const amounts = report<Scope>("limits", {
  columns: { amount: "The group's weighted sum.", bound: "What it is held against." },
  over: scopes,
  row: (scope, { q }) => ({ amount: amountOf(scope, q), bound: boundOf(scope, q) ?? null }),
});

const limitPrices = report<Scope>("limit_prices", {
  columns: {
    price: "The rise in cost for a unit more of `value`. For a year it is free of weights and discounting.",
  },
  needsPrices: true,
  over: scopes,
  row: (scope, solved) => ({ price: shadowPrice(withinLimit, scope, solved) }),
});

export const limiting = [withinLimit, hasMembers, amounts, limitPrices];
