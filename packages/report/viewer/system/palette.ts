/** Any two stay apart, and apart from white, under simulated protanopia, deuteranopia and tritanopia. */
export const PALETTE = {
  orange: "#f29730",
  blue: "#3082d4",
  green: "#3aa876",
  purple: "#874d99",
  rust: "#b94d1a",
  sky: "#5bb6ea",
  pink: "#e393b8",
  pine: "#1b6b5c",
  yellow: "#f1d016",
  navy: "#153b80",
  olive: "#85872f",
  mint: "#aee2c9",
  sand: "#e8d1a0",
  lilac: "#decdff",
  wine: "#8d2e45",
  charcoal: "#2f2b28",
} as const;

/** For what is no technology: demand and hubs, and transport. */
export const NEUTRALS = { slate: "#66717e", grey: "#d1d6e1" } as const;

export const INK = "#1c2530";
export const MUTED = "#55606d";
export const ALERT = "#b3261e";

export interface Paint {
  readonly colour: string;
  /** The direction of hatching, which tells technologies apart once the colours run out. */
  readonly hatch?: 1 | -1;
}

type Hue = keyof typeof PALETTE;

const UNSERVED = /\bens\b|\bvoll\b|unserved|shedding|lost load|slack/;

/** The colours that planners expect, by words in a name. The first match holds. */
const CONVENTIONS: readonly (readonly [RegExp, readonly Hue[]])[] = [
  [UNSERVED, ["wine"]],
  [/offshore|offwind/, ["blue"]],
  [/wind|onshore/, ["sky", "blue"]],
  [/solar|\bpv\b/, ["yellow", "sand"]],
  [/batter/, ["green"]],
  [/nuclear/, ["purple"]],
  [/lignite|brown coal/, ["rust", "olive", "charcoal"]],
  [/coal/, ["charcoal", "rust"]],
  [/\boil\b|diesel/, ["wine", "charcoal"]],
  [/river|\bror\b/, ["mint", "pine"]],
  [/geotherm/, ["pink", "rust"]],
  [/heat ?pump/, ["pine"]],
  [/electrol|fuel ?cell|hydrogen|cavern|\bh2\b/, ["pink", "lilac", "purple", "mint"]],
  [/hydro|\bphs\b|reservoir/, ["navy", "pine", "mint", "lilac"]],
  [/ocgt|peak|gas turbine/, ["rust", "sand"]],
  [/boiler/, ["rust", "charcoal"]],
  [/gas|ccgt|chp|thermal/, ["orange", "rust", "sand"]],
  [/bio|waste/, ["olive"]],
];

const wordsOf = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[_\-.]+/g, " ")
    .toLowerCase();

const conventionalHues = (name: string): readonly Hue[] =>
  CONVENTIONS.find(([pattern]) => pattern.test(wordsOf(name)))?.[1] ?? [];

export const isUnserved = (technology: string): boolean => UNSERVED.test(wordsOf(technology));

/** A paint for each technology. Those listed first get the plain colours. */
export function assignPaints(technologies: readonly string[]): Map<string, Paint> {
  const hues = Object.keys(PALETTE) as Hue[];
  const paints = new Map<string, Paint>();
  for (let first = 0; first < technologies.length; first += hues.length) {
    const hatch = ([undefined, 1, -1] as const)[(first / hues.length) % 3];
    const free = new Set(hues);
    // By name, so that two runs of one system get the same colours whatever their results.
    const batch = technologies.slice(first, first + hues.length).sort();
    for (const wishes of [(name: string) => conventionalHues(name).slice(0, 1), conventionalHues, () => hues]) {
      for (const name of batch) {
        const hue = paints.has(name) ? undefined : wishes(name).find((wish) => free.has(wish));
        if (hue && free.delete(hue)) paints.set(name, { colour: PALETTE[hue], hatch });
      }
    }
  }
  return paints;
}
