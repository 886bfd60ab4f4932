import { Dice } from "./dice.ts";

/** An array is a series, in which `null` is NaN. JSON has no infinity, so that is the text `inf`. */
type Attributes = Record<string, string | number | boolean | (number | null)[] | undefined>;

/** What `networks.py` builds a PyPSA network from. */
export interface Recipe {
  readonly name: string;
  readonly snapshots: number;
  readonly weightings: Record<string, number[]>;
  readonly periods: { year: number; objective: number; years: number }[];
  readonly components: [kind: string, name: string, attributes: Attributes][];
  /** Each scenario scales some attributes of a kind of component. */
  readonly scenarios: { weight: number; scales: [kind: string, attribute: string, factor: number][] }[];
}

const CARRIERS = ["gas", "coal", "wind", "solar"];
const YEARS = [2030, 2035, 2045];

class Builder {
  readonly dice: Dice;
  readonly years: number[];
  readonly snapshots: number;
  readonly buses: string[];
  readonly isStochastic: boolean;
  readonly components: Recipe["components"] = [];

  constructor(seed: number) {
    const dice = new Dice(seed);
    this.dice = dice;
    this.years = dice.chance(0.3) ? YEARS.slice(0, dice.whole(1, 3)) : [];
    this.isStochastic = dice.chance(0.2);
    this.snapshots = dice.whole(4, 7);
    this.buses = Array.from({ length: dice.whole(2, 4) }, (_, at) => `bus ${at}`);
  }

  /** Names repeat between kinds, as they may in PyPSA. */
  add(
    kind: string,
    attributes: Attributes,
    name = `unit ${this.components.filter(([other]) => other === kind).length}`,
  ): void {
    this.components.push([kind, name, attributes]);
  }

  several(least: number, most: number, make: () => void): void {
    for (let left = this.dice.whole(least, most); left > 0; left--) make();
  }

  series(least: number, most: number): number[] {
    return Array.from({ length: this.snapshots * (this.years.length || 1) }, () => this.dice.between(least, most));
  }

  varying(least: number, most: number): number | number[] {
    return this.dice.chance(0.4) ? this.series(least, most) : this.dice.between(least, most);
  }

  sparse(least: number, most: number): (number | null)[] {
    return this.series(least, most).map((value) => (this.dice.chance(0.2) ? value : null));
  }

  /** Each attribute by itself, with its probability, as a number or a series within its range. */
  some(ranges: Record<string, [probability: number, least: number, most: number]>): Attributes {
    const chosen = Object.entries(ranges).filter(([, [probability]]) => this.dice.chance(probability));
    return Object.fromEntries(chosen.map(([name, [, least, most]]) => [name, this.varying(least, most)]));
  }

  twoBuses(): { bus0: string; bus1: string } {
    const bus0 = this.dice.pick(this.buses);
    return { bus0, bus1: this.dice.pick(this.buses.filter((bus) => bus !== bus0)) };
  }
}

function capacity({ dice, years }: Builder, nominal: string, size: number): Attributes {
  const life = {
    ...dice.maybe(0.04, () => ({ active: false })),
    ...dice.maybe(years.length > 0 ? 0.5 : 0.1, () => ({
      build_year: dice.pick([2020, ...YEARS]),
      lifetime: dice.pick([5, 12, 16, 40]),
    })),
  };
  const own = { ...life, [nominal]: dice.between(0.3 * size, size) };
  if (dice.chance(0.55)) return own;
  return {
    ...own,
    [`${nominal}_extendable`]: true,
    [`${nominal}_max`]: dice.chance(0.6) ? dice.between(size, 3 * size) : undefined,
    capital_cost: dice.between(5, 120),
    ...dice.maybe(0.25, () => ({ [`${nominal}_min`]: dice.between(0, 0.4 * size) })),
    ...dice.maybe(0.15, () => ({ [`${nominal}_mod`]: Math.round(size / dice.whole(3, 6)) })),
    ...dice.maybe(0.1, () => ({ fom_cost: dice.between(1, 20) })),
    ...dice.maybe(0.04, () => ({
      overnight_cost: dice.between(1e5, 1e6),
      discount_rate: dice.pick([0, 0.07]),
      lifetime: 40,
    })),
  };
}

function commitment(builder: Builder, sized: Attributes): Attributes {
  const { dice } = builder;
  const modules = !sized.p_nom_extendable && dice.maybe(0.15, () => ({ p_nom: 60, p_nom_mod: 20 }));
  return {
    committable: true,
    p_min_pu: builder.varying(0.1, 0.4),
    ...modules,
    ...(sized.p_nom_extendable && { p_nom_max: dice.between(100, 200) }),
    ...builder.some({ stand_by_cost: [0.4, 0, 200], start_up_cost: [0.5, 0, 900], shut_down_cost: [0.3, 0, 400] }),
    ...dice.maybe(0.4, () => ({ min_up_time: dice.whole(1, 4) })),
    ...dice.maybe(modules || sized.p_nom_mod ? 0 : 0.4, () => ({ min_down_time: dice.whole(1, 4) })),
    ...dice.maybe(0.5, () => ({ up_time_before: dice.whole(0, 2), down_time_before: dice.pick([0, 0, 1, 2]) })),
    ...dice.maybe(0.3, () => ({ ramp_limit_start_up: dice.between(0.3, 1) })),
    ...dice.maybe(0.3, () => ({ ramp_limit_shut_down: dice.between(0.3, 1) })),
  };
}

/** What generators, links and processes share. */
function dispatched(builder: Builder): Attributes {
  const { dice } = builder;
  const sized = capacity(builder, "p_nom", 80);
  const isCommitted = dice.chance(0.2);
  return {
    ...sized,
    ...builder.some({
      p_max_pu: [0.5, 0.45, 1],
      p_min_pu: [0.12, 0, 0.2],
      ramp_limit_up: [0.2, 0.1, 0.6],
      ramp_limit_down: [0.2, 0.1, 0.6],
    }),
    ...dice.maybe(0.2, () => ({ p_min_pu: builder.varying(-1, 0) })),
    ...dice.maybe(0.05, () => ({ ramp_limit_up: builder.sparse(0.05, 0.3) })),
    ...dice.maybe(0.15, () => ({ p_init: dice.between(5, 15) })),
    ...dice.maybe(0.05, () => ({ p_set: builder.sparse(8, 10) })),
    ...(isCommitted && commitment(builder, sized)),
    // A plant that may run backwards without limit would make the optimum unbounded.
    ...(sized.p_nom_extendable && !isCommitted && { p_nom_max: sized.p_nom_max ?? 400 }),
  };
}

function addGenerator(builder: Builder): void {
  const { dice } = builder;
  builder.add("Generator", {
    bus: dice.pick(builder.buses),
    carrier: dice.pick(CARRIERS),
    marginal_cost: builder.varying(0, 90),
    ...dispatched(builder),
    ...builder.some({ efficiency: [0.6, 0.3, 0.9] }),
    ...dice.maybe(0.12, () => ({ sign: dice.pick([-1, -1, 0.5, -2]), marginal_cost: builder.varying(-150, 20) })),
    ...dice.maybe(0.12, () => ({ e_sum_max: dice.between(100, 400) })),
    ...dice.maybe(0.08, () => ({ e_sum_min: dice.between(5, 40) })),
  });
}

function addLink(builder: Builder): void {
  const { dice, buses } = builder;
  const isProcess = dice.chance(0.2);
  const [rate, first] = isProcess ? ["rate", "1"] : ["efficiency", ""];
  const delay = (port: string): Attributes | undefined =>
    dice.maybe(0.15, () => ({ [`delay${port}`]: dice.whole(1, 3), [`cyclic_delay${port}`]: dice.chance(0.5) }));
  builder.add(isProcess ? "Process" : "Link", {
    ...builder.twoBuses(),
    carrier: dice.pick(["DC", "DC", "gas", ""]),
    length: dice.whole(10, 200),
    ...dispatched(builder),
    ...builder.some({
      [`${rate}${first}`]: [0.7, 0.5, 1],
      marginal_cost: [0.4, 0, 10],
      rate0: [isProcess ? 0.6 : 0, -2, -1],
    }),
    ...delay(first),
    ...dice.maybe(0.35, () => ({ bus2: dice.pick(buses), [`${rate}2`]: builder.varying(-0.4, 0.3), ...delay("2") })),
  });
}

function level(builder: Builder, initial: string, cyclic: string): Attributes {
  const { dice } = builder;
  return {
    bus: dice.pick(builder.buses),
    carrier: dice.pick(["", "battery", "battery", "gas"]),
    [cyclic]: dice.chance(0.5),
    ...dice.maybe(0.5, () => ({ [initial]: dice.between(0, 10) })),
    ...dice.maybe(0.25, () => ({ [`${cyclic}_per_period`]: true })),
    ...dice.maybe(0.25, () => ({ [`${initial}_per_period`]: true })),
    ...dice.maybe(0.04, () => ({ p_set: builder.sparse(-1, 0) })),
    ...builder.some({ standing_loss: [0.4, 0, 0.08], marginal_cost: [0.3, 0, 8], marginal_cost_storage: [0.25, 0, 2] }),
  };
}

function addStorageUnit(builder: Builder): void {
  const { dice } = builder;
  builder.add("StorageUnit", {
    ...capacity(builder, "p_nom", 40),
    ...level(builder, "state_of_charge_initial", "cyclic_state_of_charge"),
    max_hours: dice.between(1, 6),
    ...builder.some({
      efficiency_store: [0.6, 0.7, 1],
      efficiency_dispatch: [0.6, 0.7, 1],
      p_max_pu: [0.25, 0.5, 1],
      p_min_pu: [0.25, -1, -0.3],
      inflow: [0.35, -0.5, 30],
      spill_cost: [0.4, 0, 15],
    }),
    ...dice.maybe(0.2, () => ({ state_of_charge_set: builder.sparse(4, 10) })),
    ...dice.maybe(0.04, () => ({ [dice.pick(["p_dispatch_set", "p_store_set"])]: builder.sparse(0, 2) })),
  });
}

function addStore(builder: Builder): void {
  const { dice } = builder;
  builder.add("Store", {
    ...dice.pick(
      [
        capacity(builder, "e_nom", 100),
        capacity(builder, "e_nom", 100),
        capacity(builder, "e_nom", 100),
        { e_nom: "inf" },
      ].slice(0, dice.pick([3, 4])),
    ),
    ...level(builder, "e_initial", "e_cyclic"),
    ...builder.some({ e_max_pu: [0.3, 0.6, 1] }),
    ...dice.maybe(0.1, () => ({ e_set: builder.sparse(10, 15) })),
  });
  const [, , store] = builder.components[builder.components.length - 1];
  if (store.e_nom !== "inf") Object.assign(store, builder.some({ e_min_pu: [0.4, -0.5, 0.3] }));
}

function addBranch(builder: Builder): void {
  const { dice } = builder;
  const shared = {
    ...builder.twoBuses(),
    ...capacity(builder, "s_nom", 60),
    ...builder.some({ s_max_pu: [0.3, 0.5, 1] }),
  };
  if (dice.chance(0.75)) {
    const impedance = dice.chance(0.25)
      ? { type: dice.pick(["Al/St 240/40 2-bundle 220.0", "243-AL1/39-ST1A 110.0"]), num_parallel: dice.whole(1, 3) }
      : { x: dice.between(5, 40), r: dice.between(1, 5) };
    const angle = dice.maybe(0.06, () => ({ v_ang_max: dice.between(0.2, 1) }));
    builder.add("Line", { ...shared, ...impedance, ...angle, length: dice.whole(20, 200) });
    return;
  }
  builder.add("Transformer", {
    ...shared,
    ...(dice.chance(0.25)
      ? { type: "100 MVA 220/110 kV", tap_position: dice.whole(-3, 3) }
      : {
          x: dice.between(0.02, 0.15),
          r: 0.01,
          tap_ratio: dice.between(0.9, 1.1),
          ...builder.some({ phase_shift: [0.4, -0.5, 0.5] }),
        }),
    ...dice.maybe(0.15, () => ({ phase_shift_min: -1, phase_shift_max: 0.5 })),
  });
}

function addGlobalConstraint(builder: Builder): void {
  const { dice, years } = builder;
  const kinds: Attributes[] = [
    {
      type: "primary_energy",
      carrier_attribute: dice.pick(["co2_emissions", "co2_emissions", "water"]),
      constant: dice.between(50, 600),
    },
    { type: "operational_limit", carrier_attribute: dice.pick(CARRIERS), constant: dice.between(60, 500) },
    {
      type: "transmission_volume_expansion_limit",
      carrier_attribute: dice.pick(["AC", "DC", "AC, DC"]),
      constant: dice.between(4000, 9000),
    },
  ];
  if (!builder.isStochastic) {
    kinds.push(
      { type: "transmission_expansion_cost_limit", carrier_attribute: "AC, DC", constant: dice.between(3000, 20_000) },
      {
        type: "tech_capacity_expansion_limit",
        carrier_attribute: dice.pick([...CARRIERS, "battery"]),
        constant: dice.between(30, 70),
      },
    );
  }
  builder.add("GlobalConstraint", {
    ...dice.pick(kinds),
    sense: dice.pick(["<=", "<=", "<=", "<=", "<=", "<=", ">=", "=="]),
    ...(years.length > 0 && dice.maybe(0.5, () => ({ investment_period: dice.pick(years) }))),
  });
}

/** Every bus can shed load and dump power at a price, so that most networks are feasible. */
function addBuses(builder: Builder): void {
  const { dice } = builder;
  const carrier = dice.chance(0.1) ? "DC" : "AC";
  for (const bus of builder.buses) {
    builder.add("Bus", { v_nom: dice.pick([220, 380]), carrier }, bus);
    builder.add("Load", { bus, p_set: builder.varying(dice.pick([-20, 20, 20]), 90) }, bus);
    builder.add(
      "Generator",
      { bus, p_nom: dice.pick([2000, "inf"]), marginal_cost: dice.between(150, 300) },
      `${bus} shedding`,
    );
    builder.add(
      "Generator",
      { bus, p_nom: 2000, p_max_pu: 0, p_min_pu: -1, marginal_cost: -dice.between(1, 30) },
      `${bus} dump`,
    );
  }
  for (const name of [...CARRIERS, "battery", "AC", "DC"]) {
    const emits = name === "gas" || name === "coal";
    const growth = dice.maybe(0.3, () => ({
      max_growth: dice.between(30, 60),
      max_relative_growth: dice.pick([0, 0.5]),
    }));
    builder.add(
      "Carrier",
      { co2_emissions: emits ? dice.between(0.2, 0.4) : 0, water: name === "coal" ? 0.6 : 0, ...growth },
      name,
    );
  }
}

function weightingsOf(builder: Builder): Recipe["weightings"] {
  const { dice } = builder;
  const weights = (): number[] => {
    const usual = dice.pick([1, 1, 2, 3, 0]);
    return builder.series(0, 1).map(() => usual || dice.pick([1, 1.5, 2, 4]));
  };
  const shared = weights();
  return Object.fromEntries(
    ["objective", "stores", "generators"].map((name) => [name, dice.chance(0.25) ? weights() : shared]),
  );
}

function scenariosOf({ dice, isStochastic }: Builder): Recipe["scenarios"] {
  const uncertain = [
    "Generator marginal_cost",
    "Generator capital_cost",
    "Load p_set",
    "StorageUnit inflow",
    "Link efficiency",
    "GlobalConstraint constant",
  ];
  return (
    isStochastic
      ? dice.pick([
          [0.3, 0.7],
          [0.5, 0.25, 0.25],
        ])
      : []
  ).map((weight) => ({
    weight,
    scales: uncertain
      .filter(() => dice.chance(0.5))
      .map((pair) => [...(pair.split(" ") as [string, string]), dice.between(0.7, 1.1)]),
  }));
}

/** A tiny network in which the attributes that move an optimum are combined at random. */
export function randomNetwork(seed: number): Recipe {
  const builder = new Builder(seed);
  const { dice, snapshots, components } = builder;
  addBuses(builder);
  builder.several(2, 4, () => addGenerator(builder));
  builder.several(0, 2, () => addLink(builder));
  builder.several(0, 2, () => addStorageUnit(builder));
  builder.several(0, 2, () => addStore(builder));
  builder.several(0, 5, () => addBranch(builder));
  builder.several(0, 2, () => addGlobalConstraint(builder));
  const isYearly = dice.chance(0.4);
  const periods = builder.years.map((year) => ({
    year,
    objective: dice.between(0.5, 6),
    years: isYearly ? 1 : dice.pick([2, 5]),
  }));
  const name = `network-${seed}${builder.isStochastic || dice.chance(0.3) ? ".nc" : ""}`;
  return { name, snapshots, weightings: weightingsOf(builder), periods, components, scenarios: scenariosOf(builder) };
}
