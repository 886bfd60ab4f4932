import type { Component } from "../network/component.ts";
import { extendable, termsOf } from "./capacity-limits.ts";
import type { Period } from "./horizon.ts";
import { addLimit } from "./limits.ts";
import type { Placed, Translation } from "./translation.ts";

interface Growth {
  readonly carrier: Component;
  readonly bound: number;
  /** Of what was gained in the period before. */
  readonly share: number;
  readonly members: readonly Placed[];
}

/** PyPSA counts a component while it has existed in exactly one period, so one that lasts just one counts ever after. */
function isNew({ life }: Placed, period: Period | undefined): number {
  return Number(period !== undefined && life.filter(({ year }) => year <= period.year).length === 1);
}

function growthsOf(translation: Translation): Growth[] {
  const growths: Growth[] = [];
  translation.forEach("carriers", (carrier) => {
    const [bound, share] = ["max_growth", "max_relative_growth"].map((name) => Math.min(...carrier.byScenario(name)));
    if (bound === Infinity) return;
    const members = extendable(translation, (component) => translation.carrierOf(component) === carrier.name);
    growths.push({ carrier, bound, share: Math.max(share, 0), members });
  });
  return growths;
}

/** Where each kind of component has equally many limited carriers, PyPSA 1.4 adds them up by position, not by name. */
function refuseMixed(growths: readonly Growth[]): void {
  const byKind = new Map<string, Set<Component>>();
  for (const { carrier, members } of growths)
    for (const { component } of members)
      byKind.set(component.list, (byKind.get(component.list) ?? new Set()).add(carrier));
  const [first, ...others] = byKind.values();
  if (others.some(({ size }) => size !== first.size)) return;
  const stray = others.flatMap((carriers) => [...carriers]).find((carrier) => !first.has(carrier));
  stray?.refuse(
    "max_growth",
    "is not supported beside that of a carrier of another kind of component: PyPSA 1.4 adds the two together.",
  );
}

/**
 * Limits what a carrier gains in a period, less a share of what it gained in the one before. PyPSA 1.4 holds each
 * limited carrier to the limits of all the others too, and takes a share only for the kinds of component of which some
 * have a carrier that gives one.
 */
export function translateGrowth(translation: Translation): void {
  const { periods, hasPeriods } = translation.horizon;
  const growths = hasPeriods ? growthsOf(translation) : [];
  refuseMixed(growths);
  const relative = new Set(
    growths.flatMap(({ share, members }) => (share > 0 ? members.map(({ component }) => component.list) : [])),
  );
  for (const own of growths.filter(({ members }) => members.length > 0)) {
    const tighter = growths.filter(({ bound, share }) => bound < own.bound || share < own.share);
    if (tighter.length > 0) {
      const others = tighter.map(({ carrier }) => `"${carrier.name}"`).join(", ");
      const predicate = `is not its only limit: PyPSA 1.4 also holds it to that of ${others}, and so does this case.`;
      translation.warn(own.carrier, "max_growth", predicate);
    }
    for (const { carrier, bound, share } of [own, ...tighter]) {
      for (const [at, period] of periods.entries()) {
        const weigh = (placed: Placed): number =>
          isNew(placed, period) - (relative.has(placed.component.list) ? share : 0) * isNew(placed, periods[at - 1]);
        const terms = termsOf(own.members, undefined, weigh).filter(({ coefficient }) => coefficient !== 0);
        const name = `${own.carrier.name} growth ${period.year}${carrier === own.carrier ? "" : ` as ${carrier.name}`}`;
        if (terms.length > 0) addLimit(translation, { name, sense: "<=", bounds: [bound], terms });
      }
    }
  }
}
