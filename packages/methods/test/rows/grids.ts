import { consumer, producer } from "../support/cases.ts";

const hub = { type: "hub" };
const link = { is_transport: true, capacity: 10, initial_export_units: 2, initial_import_units: 1 };
const line = (more = {}) => ({ ...link, dc_opf: true, reactance: 0.1, ...more });
const committed = (more = {}) => producer({ unit_commitment: "3var", unit_commitment_integer: true, ...more });
const fedBy = (assets, more = {}) => ({
  assets: { ...assets, town: consumer(5) },
  flows: Object.fromEntries(Object.keys(assets).map((name) => [`${name}>town`, {}])),
  ...more,
});

export const grids = [
  {
    name: "parallel circuits and transformers",
    system: {
      assets: { a: hub, b: hub, c: hub },
      flows: {
        "a>b>1": line({ circuit: "1", min_angle_difference: -1, max_angle_difference: 0.9 }),
        "a>b>2": line({ circuit: "2", reactance: 0.2, tap_ratio: 2, phase_shift: 1.8, phase_shift_profile: "p" }),
        "b>c": line({ reactance: -0.05 }),
        "c>a": line({ min_phase_shift: -5, max_phase_shift: 5 }),
      },
      profiles: { p: [0.5] },
      timesteps: 1,
    },
    rows: {
      voltage_law: [
        "[a,b,2,1:1]: -0.25 flow[a,b,1,1:1] + flow[a,b,2,1:1] == -3.92699",
        "[b,c,1:1]: flow[a,b,1,1:1] - 0.5 flow[b,c,1:1] + flow[c,a,1:1] + 17.4533 phase_shift[c,a,1:1] == 0",
      ],
      min_angle_difference: ["[a,b,1,1:1]: 0.0572958 flow[a,b,1,1:1] >= -1"],
      max_angle_difference: ["[a,b,1,1:1]: 0.0572958 flow[a,b,1,1:1] <= 0.9"],
    },
  },
  {
    name: "losses",
    system: {
      assets: { a: hub, b: hub, c: hub },
      flows: { "a>b": { ...link, transport_loss: 0.1 }, "b>c": line({ resistance: 0.5, loss_range: 16 }) },
      model_parameters: [{ loss_segments: 2 }],
      timesteps: 1,
    },
    rows: {
      balance_hub: [
        "[a,1:1]: -flow[a,b,1:1] - 0.1 flow_backward[a,b,1:1] == 0",
        "[b,1:1]: 0.9 flow[a,b,1:1] - flow[b,c,1:1] - 0.1 flow_backward[a,b,1:1] - 0.5 line_loss[b,c,1:1] == 0",
        "[c,1:1]: flow[b,c,1:1] - 0.5 line_loss[b,c,1:1] == 0",
      ],
      min_flow_forward: ["[a,b,1:1]: flow[a,b,1:1] + flow_backward[a,b,1:1] >= 0"],
      max_export_sent: ["[a,b,1:1]: flow[a,b,1:1] + flow_backward[a,b,1:1] <= 20"],
      max_import_sent: ["[a,b,1:1]: flow_backward[a,b,1:1] <= 10"],
      loss_tangent: [
        "[b,c,-2,1:1]: 0.16 flow[b,c,1:1] + line_loss[b,c,1:1] >= -1.28",
        "[b,c,-1,1:1]: 0.08 flow[b,c,1:1] + line_loss[b,c,1:1] >= -0.32",
        "[b,c,1,1:1]: -0.08 flow[b,c,1:1] + line_loss[b,c,1:1] >= -0.32",
        "[b,c,2,1:1]: -0.16 flow[b,c,1:1] + line_loss[b,c,1:1] >= -1.28",
      ],
      max_line_loss: ["[b,c,1:1]: line_loss[b,c,1:1] <= 1.28"],
      max_export_with_loss: ["[b,c,1:1]: flow[b,c,1:1] + line_loss[b,c,1:1] <= 20"],
      max_import_with_loss: ["[b,c,1:1]: -flow[b,c,1:1] + line_loss[b,c,1:1] <= 10"],
    },
  },
  {
    name: "an outage",
    system: {
      assets: { a: hub, b: hub, c: hub },
      flows: {
        "a>b>1": line({ circuit: "1", outage: true }),
        "a>b>2": line({ circuit: "2", reactance: 0.1, emergency_rating: 1.2 }),
        "b>a": line({ reactance: 0.3 }),
        "b>c": line(),
      },
      model_parameters: [{ outages: "listed" }],
      timesteps: 1,
    },
    rows: {
      outage_limit: [
        "[a,b,2,a,b,1,export,1:1]: 0.75 flow[a,b,1,1:1] + flow[a,b,2,1:1] <= 24",
        "[a,b,2,a,b,1,import,1:1]: -0.75 flow[a,b,1,1:1] - flow[a,b,2,1:1] <= 12",
        "[b,a,a,b,1,export,1:1]: -0.25 flow[a,b,1,1:1] + flow[b,a,1:1] <= 20",
        "[b,a,a,b,1,import,1:1]: 0.25 flow[a,b,1,1:1] - flow[b,a,1:1] <= 10",
      ],
    },
  },
  {
    name: "an initial state",
    system: fedBy(
      {
        gas: committed({
          initial_units: 3,
          initial_units_on: 1,
          initial_up_time: 1,
          initial_down_time: 2,
          min_up_time: 2,
          min_down_time: 3,
          max_up_time: 2,
        }),
        atom: committed({ must_run: true, cyclic_operation: true, min_up_time: 3, operation_clock: "timesteps" }),
      },
      { resolution: 1 },
    ),
    rows: {
      unit_commitment_logic: [
        "[atom,1:1]: units_on[atom,1:1] - units_on[atom,2:2] - start_up[atom,1:1] + shut_down[atom,1:1] == 0",
        "[atom,2:2]: -units_on[atom,1:1] + units_on[atom,2:2] - start_up[atom,2:2] + shut_down[atom,2:2] == 0",
        "[gas,1:1]: units_on[gas,1:1] - start_up[gas,1:1] + shut_down[gas,1:1] == 1",
        "[gas,2:2]: -units_on[gas,1:1] + units_on[gas,2:2] - start_up[gas,2:2] + shut_down[gas,2:2] == 0",
      ],
      min_up_time: [
        "[atom,1:1]: -units_on[atom,1:1] + 2 start_up[atom,1:1] + start_up[atom,2:2] <= 0",
        "[atom,2:2]: -units_on[atom,2:2] + start_up[atom,1:1] + 2 start_up[atom,2:2] <= 0",
        "[gas,1:1]: -units_on[gas,1:1] + start_up[gas,1:1] <= -1",
        "[gas,2:2]: -units_on[gas,2:2] + start_up[gas,1:1] + start_up[gas,2:2] <= 0",
      ],
      min_down_time: [
        "[atom,1:1]: units_on[atom,1:1] + shut_down[atom,1:1] <= 1",
        "[atom,2:2]: units_on[atom,2:2] + shut_down[atom,2:2] <= 1",
        "[gas,1:1]: units_on[gas,1:1] + shut_down[gas,1:1] <= 1",
        "[gas,2:2]: units_on[gas,2:2] + shut_down[gas,1:1] + shut_down[gas,2:2] <= 3",
      ],
      max_up_time: [
        "[gas,1:1]: -units_on[gas,1:1] + start_up[gas,1:1] >= -1",
        "[gas,2:2]: -units_on[gas,2:2] + start_up[gas,1:1] + start_up[gas,2:2] >= 0",
      ],
      must_run: ["[atom,1:1]: units_on[atom,1:1] >= 1", "[atom,2:2]: units_on[atom,2:2] >= 1"],
    },
  },
  {
    name: "start-up and shut-down ramps, and a cost curve",
    system: fedBy(
      { gas: committed({ start_up_ramp: 0.4, shut_down_ramp: 0.7, initial_units_on: 1, initial_output: 8 }) },
      {
        assets_cost_curves: [
          { asset: "gas", output: 2, cost: 10 },
          { asset: "gas", output: 5, cost: 13 },
          { asset: "gas", output: 8, cost: 19 },
          { asset: "gas", output: 10, cost: 29 },
        ],
      },
    ),
    rows: {
      max_start_up_output: [
        "[gas,1:1]: flow[gas,town,1:1] - 10 units_on[gas,1:1] + 6 start_up[gas,1:1] <= 0",
        "[gas,2:2]: flow[gas,town,2:2] - 10 units_on[gas,2:2] + 6 start_up[gas,2:2] <= 0",
      ],
      max_shut_down_output: [
        "[gas,1:1]: flow[gas,town,1:1] - 10 units_on[gas,1:1] + 3 start_up[gas,1:1] + 3 shut_down[gas,2:2] <= 0",
        "[gas,2:2]: flow[gas,town,2:2] - 10 units_on[gas,2:2] + 3 start_up[gas,2:2] <= 0",
      ],
      max_initial_shut_down: ["[gas,1:1]: 3 shut_down[gas,1:1] <= 2"],
      max_segment_output: [
        "[gas,1,1:1]: flow[gas,town,1:1] - 5 units_on[gas,1:1] + start_up[gas,1:1] - segment_output[gas,2,1:1] - segment_output[gas,3,1:1] <= 0",
        "[gas,1,2:2]: flow[gas,town,2:2] - 5 units_on[gas,2:2] + start_up[gas,2:2] - segment_output[gas,2,2:2] - segment_output[gas,3,2:2] <= 0",
        "[gas,2,1:1]: -3 units_on[gas,1:1] + 3 start_up[gas,1:1] + segment_output[gas,2,1:1] <= 0",
        "[gas,2,2:2]: -3 units_on[gas,2:2] + 3 start_up[gas,2:2] + segment_output[gas,2,2:2] <= 0",
      ],
    },
  },
  {
    name: "the methods of ramping",
    system: fedBy(
      {
        built: producer({
          investable: true,
          ramping: true,
          ramp_method: "total",
          max_ramp_up_profile: "p",
          initial_output: 3,
          operation_clock: "timesteps",
        }),
        net: committed({
          ramping: true,
          ramp_method: "net_change",
          max_ramp_up: 0.1,
          max_ramp_down_profile: "p",
          start_up_ramp: 0.5,
        }),
        spin: producer({ ramping: true, max_ramp_up: 0.1, max_ramp_down: 0.2, ramp_includes_reserve: true }),
        total: committed({ ramping: true, ramp_method: "total", max_ramp_down: 0.1, shut_down_ramp: 0.5 }),
      },
      {
        profiles: { p: [0.1, 0.2] },
        resolution: 2,
        reserve: [{ reserve: "up", direction: "up" }],
        reserve_milestone: [{ reserve: "up", milestone_year: 2030, requirement: 1 }],
        assets_reserves: [{ asset: "spin", reserve: "up" }],
      },
    ),
    rows: {
      max_ramp_up: [
        "[built,1:1]: flow[built,town,1:1] - assets_investment[built] <= 4",
        "[built,2:2]: -flow[built,town,1:1] + flow[built,town,2:2] - 2 assets_investment[built] <= 2",
        "[net,2:2]: -flow[net,town,1:1] + flow[net,town,2:2] + 3 units_on[net,1:1] - 5 units_on[net,2:2] <= 0",
        "[spin,1:1]: reserve[spin,up,1:1] <= 2",
        "[spin,2:2]: -flow[spin,town,1:1] + flow[spin,town,2:2] + reserve[spin,up,2:2] <= 2",
      ],
      max_ramp_down: [
        "[net,2:2]: -flow[net,town,1:1] + flow[net,town,2:2] + 10 units_on[net,1:1] - 6 units_on[net,2:2] >= 0",
        "[spin,2:2]: -flow[spin,town,1:1] + flow[spin,town,2:2] >= -4",
        "[total,2:2]: -flow[total,town,1:1] + flow[total,town,2:2] + 2 units_on[total,1:1] + 3 shut_down[total,2:2] >= 0",
      ],
    },
  },
  {
    name: "warm starts",
    system: fedBy(
      {
        one: committed({ initial_units_on: 0, initial_down_time: 2 }),
        two: committed({ initial_units: 2, initial_units_on: 0, initial_down_time: 2 }),
      },
      {
        timesteps: 3,
        assets_start_up_costs: ["one", "two"].flatMap((asset) => [
          { asset, off_time: 1, cost: 4 },
          { asset, off_time: 3, cost: 9 },
        ]),
      },
    ),
    rows: {
      max_warm_starts: [
        "[one,1:1]: -start_up[one,1:1] + warm_start[one,0-3,1:1] <= 0",
        "[one,2:2]: -start_up[one,2:2] + warm_start[one,0-3,2:2] <= 0",
        "[one,3:3]: -start_up[one,3:3] + warm_start[one,0-3,3:3] <= 0",
        "[two,1:1]: -start_up[two,1:1] + warm_start[two,initial,1:1] <= 0",
        "[two,2:2]: -start_up[two,2:2] + warm_start[two,lag 1,2:2] <= 0",
        "[two,3:3]: -start_up[two,3:3] + warm_start[two,lag 1,3:3] + warm_start[two,lag 2,3:3] <= 0",
      ],
      warm_start_after_stop: [
        "[one,0-3,1:1]: warm_start[one,0-3,1:1] <= 1",
        "[one,0-3,2:2]: -shut_down[one,1:1] + warm_start[one,0-3,2:2] <= 0",
        "[one,0-3,3:3]: -shut_down[one,1:1] - shut_down[one,2:2] + warm_start[one,0-3,3:3] <= 0",
        "[two,initial,1:1]: warm_start[two,initial,1:1] <= 2",
      ],
      warm_start_matching: [
        "[two,1:1]: -shut_down[two,1:1] + warm_start[two,lag 1,2:2] + warm_start[two,lag 2,3:3] <= 0",
        "[two,2:2]: -shut_down[two,2:2] + warm_start[two,lag 1,3:3] <= 0",
        "[two,3:3]: -shut_down[two,3:3] <= 0",
      ],
    },
  },
  {
    name: "one status for built capacity, with fuel for a start",
    system: {
      assets: {
        well: hub,
        gas: committed({
          type: "conversion",
          conversion_efficiency: 0.5,
          initial_units: 0,
          investable: true,
          investment_limit: 40,
          switched_as_one: true,
          initial_units_on: 1,
          start_up_fuel: 6,
          units_on_cost_profile: "p",
          start_up_cost_profile: "p",
          shut_down_cost_profile: "p",
        }),
        town: consumer(5),
      },
      flows: { "well>gas": {}, "gas>town": {} },
      profiles: { p: [3] },
      timesteps: 1,
    },
    rows: {
      balance_conversion: ["[gas,1:1]: -flow[gas,town,1:1] + 0.5 flow[well,gas,1:1] - 3 start_up[gas,1:1] == 0"],
      switched_if_counted: [
        "[gas,units_on,1:1]: -4 units_on[gas,1:1] + units_switched[gas,units_on,1:1] <= 0",
        "[gas,start_up,1:1]: -4 start_up[gas,1:1] + units_switched[gas,start_up,1:1] <= 0",
        "[gas,shut_down,1:1]: -4 shut_down[gas,1:1] + units_switched[gas,shut_down,1:1] <= 0",
      ],
      max_units_switched: ["[gas,1:1]: units_switched[gas,units_on,1:1] - assets_investment[gas] <= 0"],
      min_units_switched: [
        "[gas,1:1]: -4 units_on[gas,1:1] + units_switched[gas,units_on,1:1] - assets_investment[gas] >= -4",
      ],
      units_switched_logic: [
        "[gas,1:1]: units_switched[gas,units_on,1:1] - units_switched[gas,start_up,1:1] + units_switched[gas,shut_down,1:1] - assets_investment[gas] == 0",
      ],
      max_output: ["[gas,1:1]: flow[gas,town,1:1] - 10 units_switched[gas,units_on,1:1] <= 0"],
    },
  },
];
