import {
  availableUnits,
  builtUnits,
  column,
  type Entry,
  keys,
  method,
  relate,
  rows,
  type Subject,
  type System,
  sum,
  table,
  type Year,
} from "@tulipa-ts/model";

const groups = table("investment_group_asset", {
  about: "Limits on what several assets build, or have, together in a year.",
  key: { name: column.text({ required: true, about: "The group." }), milestone_year: keys.milestone_year },
  columns: {
    invest_method: column.flag({ required: true, about: "Whether the limit applies." }),
    units: column.choice(["built", "available"], {
      default: "built",
      standby: true,
      about: "Whether it limits the units that are built in the year, or all that exist in it.",
    }),
    constraint_sense: column.choice(["==", ">=", "<="], {
      required: true,
      standby: true,
      about: "The weighted sum of those units, against `rhs`.",
    }),
    rhs: column.number({ required: true, standby: true, about: "The limit." }),
  },
});

const members = table("investment_group_asset_membership", {
  about: "The assets in each group.",
  key: {
    group_name: column.text({ required: true, about: "The group." }),
    milestone_year: keys.milestone_year,
    asset: keys.asset,
  },
  refers: [{ table: groups.table, by: ["group_name", "milestone_year"] }],
  columns: {
    coefficient: column.number({
      default: 1,
      standby: true,
      about: "Weights the asset's units. Its capacity makes the limit one in MW.",
    }),
  },
});

const { name, milestone_year, invest_method, constraint_sense, rhs } = groups.columns;

type Group = Subject & { readonly year: Year; readonly entry: Entry };

function activeGroups(system: System): Group[] {
  const active = system.entries(groups).filter((entry) => entry.get(invest_method));
  return active.map((entry) => {
    const key = {
      name: entry.get(name),
      milestone_year: entry.get(milestone_year),
      constraint_sense: entry.get(constraint_sense),
      rhs: entry.get(rhs),
    };
    return { key, year: system.year(key.milestone_year), entry };
  });
}

const groupLimit = rows<Group>("investment_group", {
  about: "What a group of assets builds in a year, or has in it, meets the group's limit.",
  math: String.raw`\sum_a c_a\, \overline{u}_a \;\{=,\ge,\le\}\; b`,
  unit: "units",
  wording: { binding: "is at the group's limit" },
  over: activeGroups,
  state: ({ entry, year }, q) => {
    const parts = q.system.entries(members, entry.get(name), year.value).map((member) => {
      const asset = q.system.asset(member.get(members.columns.asset), year);
      const coefficient = member.get(members.columns.coefficient);
      if (entry.get(groups.columns.units) === "available") return q(availableUnits, asset).times(coefficient);
      if (q(builtUnits, asset).isKnown)
        member.refuse(
          members.columns.asset,
          `${asset} is in an investment group, but is not investable in ${year.value}.`,
        );
      return q(builtUnits, asset).times(coefficient);
    });
    if (parts.length === 0) entry.refuse(name, `This group has no members in ${members.table} for ${year.value}.`);
    return relate(sum(...parts), entry.get(constraint_sense), entry.get(rhs));
  },
  storedAs: () => ({ table: "group_investment", dual: "investment_group" }),
});

export const investmentGroups = method("investment-groups", {
  about: "Limits that several investments share.",
  inputs: [groups, members],
  declarations: [groupLimit],
});
