import leven from "leven";

/** A name that has one of these words never stands for a name with another of its set. */
const OPPOSITES: readonly (readonly string[])[] = [
  ["min", "max"],
  ["up", "down"],
  ["import", "export"],
  ["input", "output"],
  ["in", "out"],
  ["inflows", "outflows"],
  ["from", "to"],
  ["charging", "discharging"],
  ["initial", "final"],
  ["lower", "upper"],
];

const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ["minimum", "min"],
  ["maximum", "max"],
  ["charge", "charging"],
  ["discharge", "discharging"],
]);

/** The candidate that `text` most likely misspells, if any is close and none means the opposite. */
export function suggest(text: string, candidates: Iterable<string>): string | undefined {
  const words = wordsOf(text);
  let best: string | undefined;
  let least = Math.max(1, Math.floor(text.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - text.length) >= least + 4) continue;
    const others = wordsOf(candidate);
    if (contradict(words, others)) continue;
    const hasSameWords = words.length > 0 && String(words.toSorted()) === String(others.toSorted());
    const distance = Math.min(
      edits(text.toLowerCase(), candidate.toLowerCase()),
      hasSameWords ? 0.5 : words.length > 1 ? edits(words.join("_"), others.join("_")) : Infinity,
    );
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

function wordsOf(name: string): string[] {
  const words = name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.map((word) => SPELLINGS.get(word.toLowerCase()) ?? word.toLowerCase());
}

function contradict(given: readonly string[], candidate: readonly string[]): boolean {
  // A limit, or a potential, that does not say which it is, is an upper one.
  const isUpper = !candidate.includes("min") && candidate.some((word) => word === "limit" || word === "potential");
  const meant = isUpper ? [...candidate, "max"] : candidate;
  return OPPOSITES.some(
    (set) =>
      set.some((word) => given.includes(word) && !meant.includes(word)) &&
      set.some((word) => meant.includes(word) && !given.includes(word)),
  );
}

/** Two letters that are swapped are one slip of the fingers, and count as one edit. */
function edits(a: string, b: string): number {
  const distance = leven(a, b);
  return distance === 2 && [...a].sort().join() === [...b].sort().join() ? 1 : distance;
}
