/** What results are grouped by. */
export interface Labels {
  readonly technology: string;
  readonly region?: string;
}

const PREFIX = /^(?<region>[^_ ]+)[_ ](?<technology>.+)$/;
const SUFFIX = /^(?<technology>.+)[_ ](?<region>[^_ ]+)$/;

/** A replay adds a producer `unserved <consumer>` for each demand. */
const UNSERVED = /(?<=^unserved) .*/;

/** Words that start or end the names of assets and are no place. */
const NO_PLACE =
  /^(.|\d+|el|elec\w*|power|heat\w*|co2|demand|load|hub|bus|balance|grid|market|supply|stor\w+|tank|plant|pump|turbine|farm|onshore|(im|ex)ports?|line|pipe\w*|in|out|old|new)$/;
const TECHNOLOGY =
  /\b(ens|pv|oil|h2|phs)\b|unserved|shed|slack|offshore|wind|solar|batter|nuclear|coal|lignite|diesel|electrol|fuel ?cell|hydro|cavern|reservoir|[oc]cgt|peak|boiler|gas|chp|thermal|bio|waste/;

function isPlace(word: string): boolean {
  const words = word.replace(/(?<=[a-z])(?=[A-Z])|[-.]+/g, " ").toLowerCase();
  return !NO_PLACE.test(words) && !TECHNOLOGY.test(words);
}

function tally(words: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
}

/**
 * What names such as `NL_Wind_Onshore` or `solar_north` say. Regions are seen where at least two words each start (or
 * each end) several names, and share a technology.
 */
export function guessLabels(names: readonly string[]): Map<string, Labels> {
  const own = names.filter((name) => !UNSERVED.test(name));
  const [byPrefix, bySuffix] = [PREFIX, SUFFIX].map((pattern) => regionalNames(own, pattern));
  const regional = byPrefix.size >= bySuffix.size ? byPrefix : bySuffix;
  const guesses = names.map((name): Labels => regional.get(name) ?? { technology: name.replace(UNSERVED, "") });
  const unnumbered = ({ technology }: Labels): string => technology.replace(/(?<=.)[_ -]\d{1,3}$/, "");
  const series = tally(guesses.map(unnumbered));
  return new Map(
    guesses.map((guess, index) => {
      const numbered = (series.get(unnumbered(guess)) ?? 0) > 1;
      return [names[index], numbered ? { ...guess, technology: unnumbered(guess) } : guess];
    }),
  );
}

function regionalNames(names: readonly string[], pattern: RegExp): Map<string, Labels> {
  const split = names.flatMap((name) => {
    const parts = pattern.exec(name)?.groups;
    return parts && isPlace(parts.region) ? [{ name, region: parts.region, technology: parts.technology }] : [];
  });
  const sizes = tally(split.map(({ region }) => region));
  const placed = split.filter(({ region }) => (sizes.get(region) ?? 0) > 1);
  const shared = new Set(placed.map(({ technology }) => technology)).size < placed.length;
  return new Map(shared ? placed.map(({ name, ...labels }) => [name, labels]) : []);
}
