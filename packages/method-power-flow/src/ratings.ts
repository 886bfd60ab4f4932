import { type Flow, type Query, type Series, transportRating } from "@tulipa-ts/model";

export const DIRECTIONS = [
  { name: "export", sign: 1 },
  { name: "import", sign: -1 },
] as const;

export type Direction = (typeof DIRECTIONS)[number];

/** The most that a flow can carry in one direction, in MW, if it has a limit. */
export function ratingOf(flow: Flow, { name }: Direction, q: Query): Series | undefined {
  return q(transportRating, flow)?.[name];
}
