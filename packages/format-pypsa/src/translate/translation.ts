import { type Fault, InputError, suggest } from "@tulipa-ts/model";
import type { List } from "../network/attributes.ts";
import { type Component, componentsOf } from "../network/component.ts";
import { type Network, warning } from "../network/network.ts";
import type { Values } from "../network/values.ts";
import { Draft, type Element } from "./draft.ts";
import { Horizon, type Period } from "./horizon.ts";

/** Where a component meets a bus: it feeds in `sign` times the flow. */
export interface Port {
  /** The number in PyPSA's `bus0`, `bus1` and so on, or nothing. */
  readonly number: string;
  readonly flow: Element;
  readonly sign: number;
  /** For each snapshot, the one whose flow arrives in it, or −1. Nothing without a delay. */
  readonly sources?: Int32Array;
}

/** A component and what it became. */
export interface Placed {
  readonly component: Component;
  /** An asset, or the flow of a line. */
  readonly element: Element;
  readonly life: readonly Period[];
  readonly ports: readonly Port[];
  /** PyPSA's `p` is this flow over this ratio. */
  readonly dispatch?: { readonly flow: Element; readonly ratio: Values };
}

/** What the steps of a translation share. */
export class Translation {
  readonly network: Network;
  readonly horizon: Horizon;
  readonly draft: Draft;
  readonly faults: Fault[] = [];
  readonly placed: Placed[] = [];
  /** The hub of each bus that anything is joined to. */
  readonly hubs = new Map<string, Element>();
  /** For each global constraint: the limit that it became, and what its constant was divided by. */
  readonly limits = new Map<string, { readonly name: string; readonly scale: number }>();
  readonly #lists = new Map<List, Map<string, Component>>();

  constructor(network: Network) {
    this.network = network;
    this.horizon = new Horizon(network);
    this.draft = new Draft(this.horizon);
  }

  named(list: List): ReadonlyMap<string, Component> {
    const known = this.#lists.get(list) ?? new Map(componentsOf(this.network, list).map((one) => [one.name, one]));
    this.#lists.set(list, known);
    return known;
  }

  /** A fault in one component does not hide those in the others. */
  forEach(list: List, translate: (component: Component) => void): void {
    for (const component of this.named(list).values()) {
      try {
        translate(component);
      } catch (thrown) {
        if (!(thrown instanceof InputError)) throw thrown;
        this.faults.push(...thrown.faults);
      }
    }
  }

  /** Likewise for the components that exist in some period. */
  forEachAlive(list: List, translate: (component: Component, life: readonly Period[]) => void): void {
    this.forEach(list, (component) => {
      const life = this.horizon.lifeOf(component);
      if (life.length > 0) translate(component, life);
    });
  }

  busOf(component: Component, attribute: string): Component {
    const name = component.text(attribute);
    const buses = this.named("buses");
    const near = buses.has(name) ? undefined : suggest(name, [...buses.keys()]);
    const hint = near === undefined ? "" : ` Did you mean "${near}"?`;
    return buses.get(name) ?? component.refuse(attribute, `is "${name}", and there is no such bus.${hint}`);
  }

  /** A flow between a component's asset and one of its buses, of that bus's carrier. */
  join(component: Component, attribute: string, asset: Element, direction: "to bus" | "from bus"): Element {
    const bus = this.busOf(component, attribute);
    const hub = this.hubs.get(bus.name) as Element;
    const flow = direction === "to bus" ? this.draft.flow(asset, hub) : this.draft.flow(hub, asset);
    return flow.set({ carrier: bus.text("carrier") });
  }

  /** A line, a link or a store without a carrier has that of its bus. */
  carrierOf(component: Component): string {
    const { list } = component;
    const bus = list === "stores" ? "bus" : list === "lines" || list === "links" ? "bus0" : undefined;
    return component.text("carrier") || (bus ? this.busOf(component, bus).text("carrier") : "");
  }

  warn(component: Component, attribute: string, predicate: string): void {
    this.faults.push(warning(component.describe(attribute, predicate), component.locate(attribute)));
  }
}
