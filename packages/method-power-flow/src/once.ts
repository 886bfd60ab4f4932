import type { Solved } from "@tulipa-ts/model";
import type { Island } from "./islands.ts";

/** Many rows of a result table come from one pass over an island. */
export function oncePerSolution<T>(work: (island: Island, solved: Solved) => T): (island: Island, solved: Solved) => T {
  const results = new WeakMap<Solved, Map<Island, T>>();
  return (island, solved) => {
    const byIsland = results.get(solved) ?? new Map<Island, T>();
    const result = byIsland.get(island) ?? work(island, solved);
    results.set(solved, byIsland.set(island, result));
    return result;
  };
}
