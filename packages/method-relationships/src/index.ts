import {
  block,
  type ColumnSpec,
  coarsestGrid,
  column,
  type Entry,
  type Flow,
  keys,
  method,
  power,
  relate,
  rows,
  type Series,
  type Subject,
  type System,
  table,
} from "@tulipa-ts/model";

const end = (about: string): ColumnSpec<string> => column.text({ required: true, about });

const input = table("flows_relationships", {
  about: "Linear relationships between two flows, such as a CHP's power and heat, or a fuel and its emissions.",
  key: {
    flow_1_from_asset: end("The asset that the first flow leaves."),
    flow_1_to_asset: end("The asset that the first flow enters."),
    flow_2_from_asset: end("The asset that the second flow leaves."),
    flow_2_to_asset: end("The asset that the second flow enters."),
    milestone_year: keys.milestone_year,
    sense: column.choice(["==", ">=", "<="], {
      default: "==",
      about: "The first flow, against `constant` plus `ratio` times the second.",
    }),
    constant: column.number({ default: 0, unit: "MWh", about: "The constant, for each block." }),
    ratio: column.number({ default: 1, about: "Multiplies the second flow." }),
  },
  columns: {
    constant_hours: column.number({
      above: 0,
      unit: "h",
      standby: true,
      about: "The hours that `constant` is for, so that it grows with the block. Blank: each block, however long.",
    }),
  },
  refers: [
    { table: "flow", by: ["flow_1_from_asset", "flow_1_to_asset"] },
    { table: "flow", by: ["flow_2_from_asset", "flow_2_to_asset"] },
  ],
});
const {
  flow_1_from_asset,
  flow_1_to_asset,
  flow_2_from_asset,
  flow_2_to_asset,
  milestone_year,
  sense,
  constant,
  ratio,
  constant_hours,
} = input.columns;

type Relationship = Subject & { readonly entry: Entry; readonly first: Flow; readonly second: Flow };

function relationshipsOf(system: System): Relationship[] {
  return system.entries(input).map((entry) => {
    const year = system.year(entry.get(milestone_year));
    const first = system.flow(entry.get(flow_1_from_asset), entry.get(flow_1_to_asset), year);
    const second = system.flow(entry.get(flow_2_from_asset), entry.get(flow_2_to_asset), year);
    const key = Object.fromEntries(
      Object.values(input.columns)
        .filter((column) => column !== constant_hours)
        .map((column) => [column.name, entry.get<string | number | undefined>(column) ?? ""]),
    );
    return { key, year, entry, first, second };
  });
}

const related = rows<Relationship>("flows_relationships", {
  about: "Two flows keep a linear relationship, in energy, over the coarsest of their blocks.",
  math: String.raw`h f_1 \;\{=,\ge,\le\}\; c + \rho\, h f_2`,
  unit: "MWh",
  over: relationshipsOf,
  state: ({ entry, first, second }, q) => {
    const grid = coarsestGrid([first.grid, second.grid]);
    const hours = entry.get(constant_hours);
    if (entry.get(constant) !== 0 && hours === undefined && (!first.year.isHourly || grid !== first.year.timesteps)) {
      entry.warn(
        constant,
        "This is in MWh for each block of these flows, which here is not one timestep of an hour. Set constant_hours to make it grow with the block.",
      );
    }
    const energy = (flow: Flow): Series => q(power, flow).times(block.hours);
    const offset = hours === undefined ? entry.get(constant) : block.hours.times(entry.get(constant) / hours);
    return relate(energy(first), entry.get(sense), energy(second).times(entry.get(ratio)).plus(offset)).on(grid);
  },
});

export const relationships = method("relationships", {
  about: "Linear relationships between two flows.",
  inputs: [input],
  declarations: [related],
});
