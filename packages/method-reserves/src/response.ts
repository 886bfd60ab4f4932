import { atMost, check, rampRates, rows, type Subject, type System } from "@tulipa-ts/model";
import { products } from "./inputs.ts";
import type { Offer } from "./offers.ts";
import { type Stack, stacks, total } from "./room.ts";

const { response_time } = products.columns;

/** An asset's offers in one direction that are due within some time. */
interface Deadline extends Subject {
  readonly stack: Stack;
  readonly hours: number;
}

const dueIn = ({ product }: Offer): number => product.get(response_time) ?? Number.POSITIVE_INFINITY;

function deadlines(system: System): Deadline[] {
  return stacks(system).flatMap((stack) =>
    [...new Set(stack.offers.map(dueIn))]
      .filter(Number.isFinite)
      .map((hours) => ({ key: { ...stack.key, response_time: hours }, year: stack.year, stack, hours })),
  );
}

const withinRamp = rows<Deadline>("reserve_response", {
  about: "An asset can ramp, within each `response_time` T, through all its offers that are due by then.",
  math: String.raw`\sum_{T_r \le T} r^{\pm} \le T \rho^{\pm}\, \overline{F}\, u`,
  unit: "MW",
  wording: { binding: "offers all the reserve that it can ramp to" },
  over: deadlines,
  state: ({ stack: { asset, direction, offers }, hours }, q) => {
    const rate = q(rampRates, asset)?.[direction];
    const due = offers.filter((offer) => dueIn(offer) <= hours);
    return rate && atMost(total(due, q), rate.times(hours));
  },
});

const choseResponse = check<Stack>({
  over: stacks,
  run: ({ asset, direction, offers }, q) => {
    const rates = q(rampRates, asset);
    if (!rates?.[direction] || rates.includesReserve) return;
    for (const { product, reserve } of offers.filter((offer) => !offer.product.isGiven(response_time)))
      product.warn(
        response_time,
        `${asset} may hold more of "${reserve}" than it can ramp to. Give the hours within which it is due, or Inf to leave ramps out.`,
      );
  },
});

export const responding = [withinRamp, choseResponse];
