import {
  type Asset,
  type Column,
  check,
  column,
  columns,
  type Entry,
  type Flow,
  keys,
  type Operand,
  type System,
  suggest,
  table,
  type Year,
} from "@tulipa-ts/model";

export const MEASURES = [
  "output",
  "input",
  "demand",
  "emissions",
  "depletion",
  "capacity",
  "energy_capacity",
  "built_capacity",
  "built_energy_capacity",
  "peak_demand",
] as const;
export type Measure = (typeof MEASURES)[number];

const groups = column.text({ standby: true, about: "The groups that it is in, with `;` between their names." });
const assetInput = columns("asset", { groups });
const flowInput = columns("flow", { groups });

const members = table("group_members", {
  about: "Members of groups, with weights. A row here replaces the mention in the member's `groups`.",
  key: {
    group: column.text({ required: true, about: "The group." }),
    asset: keys.asset,
    to_asset: column.text({ about: "With this, the member is the flow from `asset` to here." }),
    circuit: column.text({ about: "The flow's circuit. Blank: each flow between the two assets." }),
    measure: column.choice(MEASURES, { about: "What counts of this member. Blank: the limit's measure." }),
    milestone_year: column.integer({ about: "Blank: each year that has no row of its own." }),
  },
  refers: [{ table: "asset", by: ["to_asset"] }],
  columns: {
    coefficient: column.number({ default: 1, about: "Weights the member: a capacity credit, a length or a cost." }),
    profile_name: column.text({ about: "A profile that multiplies the coefficient, for energy and emissions." }),
  },
});
const { group, asset, to_asset, circuit, measure, milestone_year, coefficient, profile_name } = members.columns;

export const groupInputs = [assetInput, flowInput, members] as const;

export interface Member {
  readonly element: Asset | Flow;
  readonly measure: Measure | undefined;
  readonly weight: Operand;
  /** Its row of `group_members`, if it has one. */
  readonly entry?: Entry;
}

export const isFlow = (element: Asset | Flow): element is Flow => "from" in element;

const listed = new WeakMap<System, Map<string, (Asset | Flow)[]>>();

/** The assets and flows of every year, by the groups that they list. */
function listsOf(system: System): Map<string, (Asset | Flow)[]> {
  const known = listed.get(system);
  if (known) return known;
  const lists = new Map<string, (Asset | Flow)[]>();
  for (const element of [...system.assets, ...system.flows]) {
    const cell = element.get((isFlow(element) ? flowInput : assetInput).columns.groups);
    for (const name of new Set(cell?.split(";").map((part) => part.trim())))
      if (name && !lists.get(name)?.push(element)) lists.set(name, [element]);
  }
  listed.set(system, lists);
  return lists;
}

function elementsOf(entry: Entry, year: Year, system: System): (Asset | Flow)[] {
  const from = system.asset(entry.get(asset), year);
  const [to, name] = [entry.get(to_asset), entry.get(circuit)];
  if (to === undefined) return [from];
  return from.outflows.filter((flow) => flow.to.name === to && (name === undefined || flow.key.circuit === name));
}

/** A group in one year. Where there is no such group, the name is that of one asset; `cell` is where it was named. */
export function membersOf(name: string, year: Year, system: System, cell: [Entry, Column]): Member[] {
  const [entries, lists] = [system.entries(members, name), listsOf(system)];
  if (entries.length === 0 && !lists.has(name)) {
    const element = system.assets.find((one) => one.name === name && one.year === year);
    if (element) return [{ element, measure: undefined, weight: 1 }];
    const near = suggest(name, [...lists.keys(), ...system.entries(members).map((entry) => entry.get(group))]);
    cell[0].refuse(cell[1], `There is no group or asset "${name}".${near ? ` Did you mean "${near}"?` : ""}`);
  }

  const found = new Map<string, Member>();
  const add = (member: Member): unknown => found.set(JSON.stringify([member.element.key, member.measure]), member);
  for (const element of lists.get(name) ?? [])
    if (element.year === year) add({ element, measure: undefined, weight: 1 });
  for (const wanted of [undefined, year.value]) {
    for (const entry of entries.filter((one) => one.get(milestone_year) === wanted)) {
      const weight = system.profile(entry, profile_name, year)?.times(entry.get(coefficient)) ?? entry.get(coefficient);
      for (const element of elementsOf(entry, year, system))
        add({ element, measure: entry.get(measure), weight, entry });
    }
  }
  return [...found.values()];
}

/** For a measure that has no timesteps. */
export function fixedWeight({ weight, entry }: Member, counted: Measure): number {
  if (typeof weight === "number") return weight;
  entry?.refuse(profile_name, `The measure ${counted} has no timesteps for a profile to weight.`);
  return 0;
}

export const membersExist = check<Entry>({
  over: (system) => system.entries(members),
  run: (entry, { system }) => {
    if (elementsOf(entry, system.years[0], system).length > 0) return;
    const which = entry.get(circuit) === undefined ? "" : ` with the circuit "${entry.get(circuit)}"`;
    entry.refuse(to_asset, `There is no flow from "${entry.get(asset)}" to "${entry.get(to_asset)}"${which}.`);
  },
});
