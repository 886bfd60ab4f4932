import type { JSX } from "preact";
import { ranked, sumBy } from "../../src/groups.ts";
import type { Cost, Plan } from "../../src/page-data.ts";
import { BarFigure } from "../charts/bar-figure.tsx";
import { EmptyFigure } from "../charts/figure.tsx";
import { NEGLIGIBLE, stacksOf } from "../charts/stacks.ts";
import { moneyIn, sentenceCase } from "../format.ts";
import { COST_NOTE } from "../system/outcome.ts";
import type { Technologies } from "../system/technologies.ts";

export function costByKind(costs: readonly Cost[]): Map<string, number> {
  const relevant = costs.filter(({ cost }) => Math.abs(cost) > NEGLIGIBLE);
  return sumBy(
    relevant,
    ({ kind }) => kind,
    ({ cost }) => cost,
  );
}

export function CostFigure(props: { readonly plan: Plan; readonly technologies: Technologies }): JSX.Element {
  const { plan, technologies } = props;
  const kinds = ranked(costByKind(plan.costs));
  if (kinds.length === 0) return <EmptyFigure title="Cost by kind">No asset or flow has a cost.</EmptyFigure>;
  const amounts = plan.costs.map((row) => ({
    bar: kinds.indexOf(row.kind),
    technology: technologies.owning(row),
    amount: row.cost,
  }));
  const alone = kinds.length === 1;
  return (
    <BarFigure
      title="Cost by kind"
      note={alone ? `${COST_NOTE} All of it is of one kind: ${sentenceCase(kinds[0]).toLowerCase()}.` : COST_NOTE}
      spread={alone}
      layer="Technology"
      bars={kinds.map(sentenceCase)}
      stacks={stacksOf(amounts, kinds.length, technologies)}
      quantity="Cost"
      units={moneyIn(plan.currency)}
      height={290}
    />
  );
}
