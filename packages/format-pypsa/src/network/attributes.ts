const NONE = Number.NaN;

type Defaults = Readonly<Record<string, number | string | boolean>>;

/** What becomes of each attribute of one kind of component. The defaults are those of PyPSA 1.4. */
export interface Attributes {
  readonly noun: string;
  /** Read once for each component. */
  readonly fixed: Defaults;
  /** Read, and may be a series. */
  readonly varying?: Readonly<Record<string, number>>;
  /** These would move the optimum and have no counterpart, so each must have its default. */
  readonly refused?: Defaults;
  /** Inputs that PyPSA's optimisation does not read. */
  readonly inert?: string;
  /** What PyPSA itself works out. */
  readonly results?: string;
}

const nominal = (name: string): Defaults => ({
  [name]: 0,
  [`${name}_mod`]: 0,
  [`${name}_extendable`]: false,
  [`${name}_min`]: 0,
  [`${name}_max`]: Infinity,
  [`${name}_set`]: NONE,
  capital_cost: 0,
  overnight_cost: NONE,
  discount_rate: NONE,
  fom_cost: 0,
  active: true,
  build_year: 0,
  lifetime: Infinity,
});

const DISPATCHED = {
  fixed: {
    ...nominal("p_nom"),
    carrier: "",
    p_init: NONE,
    committable: false,
    min_up_time: 0,
    min_down_time: 0,
    up_time_before: 1,
    down_time_before: 0,
    ramp_limit_start_up: NONE,
    ramp_limit_shut_down: NONE,
  },
  varying: {
    p_min_pu: 0,
    p_max_pu: 1,
    p_set: NONE,
    marginal_cost: 0,
    stand_by_cost: 0,
    start_up_cost: 0,
    shut_down_cost: 0,
    ramp_limit_up: NONE,
    ramp_limit_down: NONE,
  },
  refused: { marginal_cost_quadratic: 0, maintainable: false },
  inert: "type maintenance_duration maintenance_pu maintenance_events",
  results: "p p_nom_opt status start_up shut_down maintenance maintenance_start",
};

const BRANCH = {
  fixed: { ...nominal("s_nom"), bus0: "", bus1: "", type: "", x: 0, r: 0, num_parallel: 1, v_ang_max: Infinity },
  inert: "g b v_ang_min",
  results: "sub_network p0 q0 p1 q1 x_pu r_pu g_pu b_pu x_pu_eff r_pu_eff s_nom_opt loss v_nom",
};

const STORED = { marginal_cost: 0, marginal_cost_storage: 0, standing_loss: 0, p_set: NONE };

/** A link or a process has these for each port, with the port's number at the end. */
const PORT = { fixed: { bus: "", delay: 0, cyclic_delay: true }, varying: { efficiency: 1, rate: 1 } };

export const ATTRIBUTES = {
  buses: {
    noun: "bus",
    fixed: { v_nom: 1, x: 0, y: 0, carrier: "AC", location: "" },
    inert: "type unit v_mag_pu_set v_mag_pu_min v_mag_pu_max",
    results: "control generator sub_network p q v_mag_pu v_ang marginal_price",
  },
  carriers: {
    noun: "carrier",
    fixed: { co2_emissions: 0, max_growth: Infinity, max_relative_growth: 0 },
    inert: "color nice_name",
  },
  loads: {
    noun: "load",
    fixed: { bus: "", carrier: "", sign: -1, active: true },
    varying: { p_set: 0 },
    inert: "type q_set",
    results: "p q",
  },
  generators: {
    ...DISPATCHED,
    noun: "generator",
    fixed: { ...DISPATCHED.fixed, bus: "", sign: 1, e_sum_min: -Infinity, e_sum_max: Infinity },
    varying: { ...DISPATCHED.varying, efficiency: 1 },
    inert: `${DISPATCHED.inert} control q_set weight`,
    results: `${DISPATCHED.results} q`,
  },
  links: {
    ...DISPATCHED,
    noun: "link",
    fixed: { ...DISPATCHED.fixed, length: 0, delay: 0, cyclic_delay: true },
    varying: { ...DISPATCHED.varying, efficiency: 1 },
    inert: `${DISPATCHED.inert} terrain_factor`,
  },
  processes: {
    ...DISPATCHED,
    noun: "process",
    varying: { ...DISPATCHED.varying, rate0: -1 },
    inert: `${DISPATCHED.inert} length terrain_factor`,
  },
  storage_units: {
    noun: "storage unit",
    fixed: {
      ...nominal("p_nom"),
      bus: "",
      carrier: "",
      max_hours: 1,
      state_of_charge_initial: 0,
      state_of_charge_initial_per_period: false,
      cyclic_state_of_charge: false,
      cyclic_state_of_charge_per_period: false,
    },
    varying: {
      ...STORED,
      p_min_pu: -1,
      p_max_pu: 1,
      p_dispatch_set: NONE,
      p_store_set: NONE,
      state_of_charge_set: NONE,
      efficiency_store: 1,
      efficiency_dispatch: 1,
      inflow: 0,
      spill_cost: 0,
    },
    refused: { marginal_cost_quadratic: 0, sign: 1 },
    inert: "control type q_set",
    results: "p p_dispatch p_store q state_of_charge spill p_nom_opt",
  },
  stores: {
    noun: "store",
    fixed: {
      ...nominal("e_nom"),
      bus: "",
      carrier: "",
      e_initial: 0,
      e_initial_per_period: false,
      e_cyclic: false,
      e_cyclic_per_period: false,
    },
    varying: { ...STORED, e_min_pu: 0, e_max_pu: 1, e_set: NONE },
    refused: { marginal_cost_quadratic: 0, sign: 1 },
    inert: "type q_set",
    results: "p q e e_nom_opt",
  },
  lines: {
    ...BRANCH,
    noun: "line",
    fixed: { ...BRANCH.fixed, carrier: "", length: 0 },
    varying: { s_max_pu: 1 },
    inert: `${BRANCH.inert} terrain_factor`,
  },
  transformers: {
    ...BRANCH,
    noun: "transformer",
    fixed: { ...BRANCH.fixed, carrier: "", tap_ratio: 1, tap_position: 0, phase_shift_min: 0, phase_shift_max: 0 },
    varying: { s_max_pu: 1, phase_shift: 0 },
    inert: `${BRANCH.inert} model tap_side`,
    results: `${BRANCH.results} phase_shift_opt`,
  },
  line_types: {
    noun: "line type",
    fixed: { r_per_length: 0, x_per_length: 0 },
    inert: "f_nom c_per_length i_nom mounting cross_section references",
  },
  transformer_types: {
    noun: "transformer type",
    fixed: { s_nom: 0, vsc: 0, vscr: 0, phase_shift: 0, tap_neutral: 0, tap_step: 0 },
    inert: "f_nom v_nom_0 v_nom_1 pfe i0 tap_side tap_min tap_max references",
  },
  global_constraints: {
    noun: "global constraint",
    fixed: {
      type: "primary_energy",
      investment_period: NONE,
      bus: "",
      carrier_attribute: "co2_emissions",
      sense: "==",
      constant: 0,
    },
    results: "mu",
  },
  shunt_impedances: {
    noun: "shunt impedance",
    fixed: {},
    inert: "bus g b sign active",
    results: "p q g_pu b_pu v_nom",
  },
  shapes: { noun: "shape", fixed: {}, inert: "geometry component idx type" },
} satisfies Record<string, Attributes>;

export type List = keyof typeof ATTRIBUTES;

export const LISTS = Object.keys(ATTRIBUTES) as List[];

/** The components that stand at buses and have a capacity. */
export const WITH_CAPACITY = [
  "generators",
  "links",
  "processes",
  "storage_units",
  "stores",
  "lines",
  "transformers",
] as const;

export type Role =
  | { readonly kind: "fixed" | "varying" | "refused"; readonly default: number | string | boolean }
  | { readonly kind: "inert" | "result" | "custom"; readonly default?: undefined };

export function roleOf(list: List, attribute: string): Role {
  const own: Attributes = ATTRIBUTES[list];
  const stem = list === "links" || list === "processes" ? /^(\D+)\d+$/.exec(attribute)?.[1] : undefined;
  for (const [group, name] of [[own, attribute] as const, [PORT as Partial<Attributes>, stem] as const]) {
    for (const kind of ["fixed", "varying", "refused"] as const) {
      const defaults = group[kind] ?? {};
      if (name !== undefined && Object.hasOwn(defaults, name)) return { kind, default: defaults[name] };
    }
  }
  if (list === "buses" && /^nom_(min|max)_/.test(attribute)) return { kind: "fixed", default: NONE };
  if (own.inert?.split(" ").includes(attribute)) return { kind: "inert" };
  const isResult =
    own.results?.split(" ").includes(attribute) || stem === "p" || /^mu_|_piecewise_opt$/.test(attribute);
  return { kind: isResult ? "result" : "custom" };
}

/** Series of results can be most of a file, and are not needed. */
export const isInput = (list: List, attribute: string): boolean =>
  !["result", "custom"].includes(roleOf(list, attribute).kind);
