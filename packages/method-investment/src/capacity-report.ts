import { type Asset, type Flow, type Query, type Report, report, type Series, type System } from "@tulipa-ts/model";

interface Capacity {
  readonly initial: number;
  readonly built: Series;
  readonly retired: Series;
  readonly available: Series;
}

export function capacityReport<O extends Asset | Flow>(
  unit: "MW" | "MWh",
  over: (system: System) => readonly O[],
  amounts: (owner: O, q: Query) => Capacity,
): Report<O> {
  return report<O>("capacity", {
    columns: {
      initial: "What exists in the year without any investment. For a transport flow, in the export direction.",
      built: "What is built in the year.",
      retired: "What is retired in the year, before the end of its life.",
      available: "What exists in the year.",
    },
    over,
    key: ({ key }) => ({
      asset: key.asset ?? key.from_asset,
      ...(key.to_asset && { to_asset: key.to_asset }),
      ...(key.circuit && { circuit: key.circuit }),
      milestone_year: key.milestone_year,
      unit,
    }),
    row: (owner, { q }) => ({ ...amounts(owner, q) }),
  });
}

export function scaled({ initial, built, retired, available }: Capacity, size: number): Capacity {
  return {
    initial: initial * size,
    built: built.times(size),
    retired: retired.times(size),
    available: available.times(size),
  };
}
