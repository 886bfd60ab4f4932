import {
  atMost,
  check,
  column,
  cost,
  type Entry,
  report,
  rows,
  type Subject,
  type System,
  sum,
  table,
  type Year,
} from "@tulipa-ts/model";
import { emits, emitterOf, rateOf, released, storedFactor } from "./emissions.ts";
import { fixedWeight, isFlow, type Member, membersOf } from "./groups.ts";
import { total, withoutDoubles } from "./measures.ts";
import { type Scope, scopeKey, scopesOf, shadowPrice, spanColumn } from "./scope.ts";

export const policies = table("emission_policies", {
  about: "Caps and prices on emissions.",
  key: {
    group: column.text({ about: "The group, or one asset. Blank: the whole system." }),
    ...scopeKey,
    span: spanColumn,
  },
  columns: {
    cap: column.number({ unlimited: true, unit: "t", about: "The most that it emits, in each scenario." }),
    price: column.number({ unit: "cost/t", about: "What it pays for what it emits." }),
  },
});
const { group, cap, price, scenario, span } = policies.columns;

/** What results call the whole system. */
const ALL = "all";

function covered(entry: Entry, year: Year, system: System): Member[] {
  const name = entry.get(group);
  if (name !== undefined)
    return withoutDoubles(
      membersOf(name, year, system, [entry, group]).map((member) => ({ ...member, measure: undefined })),
      "emissions",
    );
  return system.assets
    .filter((asset) => asset.year === year)
    .map((element) => ({ element, measure: undefined, weight: 1 }));
}

function scopes(system: System, column: typeof cap, inEachScenario: boolean): Scope[] {
  const entries = system.entries(policies).filter((entry) => entry.get(column) !== undefined);
  return [...new Set(entries.map((entry) => entry.get(group)))].flatMap((name) =>
    scopesOf(
      { group: name ?? ALL },
      entries.filter((entry) => entry.get(group) === name),
      policies.columns,
      system,
      () => inEachScenario,
    ),
  );
}

const caps = (system: System): Scope[] =>
  scopes(system, cap, true).filter(({ entry }) => Number.isFinite(entry.get(cap)));

const withinCap = rows<Scope>("emission_cap", {
  about: "In each scenario, the emissions of a year stay within its cap. Over the horizon, each year counts Y times.",
  math: String.raw`\sum_y Y_y \sum_k W_k \sum_b h \sum e\, f \le E`,
  unit: "t",
  wording: { binding: "is at its emission cap" },
  over: caps,
  state: ({ entry, year: only, years, scenario }, q) => {
    const emitted = years.map((year) => {
      const members = covered(entry, year, q.system);
      const refuse = (message: string): void => entry.refuse(group, message);
      return total({ members, measure: "emissions", year, scenario, weight: () => (only ? 1 : year.span), refuse }, q);
    });
    return atMost(sum(...emitted), entry.get(cap) ?? 0);
  },
});

const capPrices = report<Scope>("emission_prices", {
  columns: {
    price:
      "What a tonne less would cost. For a year's cap it is free of weights and discounting; over the horizon it is discounted.",
  },
  needsPrices: true,
  over: caps,
  row: (scope, solved) => {
    const rise = shadowPrice(withinCap, scope, solved);
    return { price: rise && -rise };
  },
});

/** A member of a group that pays a price. */
interface Payer extends Subject {
  readonly member: Member;
  readonly price: number;
}

function payers(system: System): Payer[] {
  return scopes(system, price, false).flatMap(({ entry, years }) =>
    years.flatMap((year) =>
      covered(entry, year, system).map((member) => {
        const { element } = member;
        return {
          key: (isFlow(element) ? emitterOf(element) : element).key,
          year,
          member,
          price: entry.get(price) ?? 0,
        };
      }),
    ),
  );
}

const payment = cost<Payer>("emissions", {
  about: "Emissions are paid for at their price.",
  math: String.raw`C^{em} \sum e\, f`,
  per: "hour",
  over: payers,
  amount: ({ member: { element, weight }, price }, q) =>
    emits(element, q) ? rateOf(element, q).times(weight).times(price) : undefined,
});

const stockPayment = cost<Payer>("emissions", {
  about: "So are those of a stock that is drawn down, on average over the scenarios.",
  math: String.raw`C^{em} e\, (s_{first} - s_{last})`,
  per: "year",
  over: (system) => payers(system).filter(({ member }) => storedFactor(member.element) !== 0),
  amount: ({ member, price }, q) =>
    sum(...q.system.scenarios.map((one) => released(member.element, one, q).times(one.probability))).times(
      fixedWeight(member, "emissions") * price,
    ),
});

const applies = check<Entry>({
  over: (system) => system.entries(policies),
  run: (entry, q) => {
    const isPriced = entry.get(price) !== undefined;
    if (entry.get(group) === ALL)
      entry.refuse(group, `Results call the whole system "${ALL}". For that, leave this blank.`);
    if (entry.get(cap) === undefined && !isPriced) entry.warn(cap, "This row has neither a cap nor a price.");
    if (isPriced && entry.get(scenario) !== undefined)
      entry.refuse(price, "A price holds in all scenarios. Give it in a row without one.");
    if (isPriced && entry.get(span) === "horizon")
      entry.refuse(price, "A price holds year by year. Give it in a row whose span is year.");
    if (!q.system.years.some((year) => covered(entry, year, q.system).some(({ element }) => emits(element, q))))
      entry.warn(isPriced ? price : cap, "Nothing that this row covers has an emission factor.");
  },
});

export const regulating = [withinCap, capPrices, payment, stockPayment, applies];
