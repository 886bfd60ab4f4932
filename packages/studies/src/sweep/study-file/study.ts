import { Field } from "./field.ts";
import { readTarget, TARGET_NAMES } from "./overrides.ts";
import { merge, readSettings, SETTING_NAMES, type Settings } from "./settings.ts";

/** More than this is surely a slip, and would take long even to list. */
const MAX_RUNS = 10_000;

/** The sweep's own business: set otherwise, its tasks would run in the wrong place or could not be found again. */
const RESERVED_SBATCH_OPTIONS = [
  "array",
  "chdir",
  "error",
  "job-name",
  "output",
  "parsable",
  "test-only",
  "wait",
  "wrap",
  "clusters",
];

export interface Variant {
  readonly name: string;
  /** The scenario and the value on each axis of the grid. */
  readonly labels: Readonly<Record<string, string>>;
  readonly settings: Settings & { readonly case: string };
}

export interface Study {
  readonly variants: readonly Variant[];
  /** Arguments for `sbatch`. */
  readonly sbatch: readonly string[];
}

interface Choice {
  readonly label: string;
  readonly settings: Settings;
}

/** Reads a study file into its runs: each scenario at each point of the grid. Throws an InputError with the line. */
export function parseStudy(text: string, file: string): Study {
  const root = Field.parse(text, file);
  const { scenarios, grid, slurm, ...shared } = root.members([...SETTING_NAMES, "scenarios", "grid", "slurm"]);
  const axes = [
    ...(scenarios ? [{ name: "scenario", choices: nonEmpty(scenarios, namedChoices(scenarios)) }] : []),
    ...(grid?.entries() ?? []).map((axis) => ({ name: axisName(axis), choices: nonEmpty(axis, readAxis(axis)) })),
  ];
  const count = axes.reduce((product, { choices }) => product * choices.length, 1);
  if (count > MAX_RUNS) (grid ?? root).refuse(`This makes ${count} runs, and a sweep has at most ${MAX_RUNS}.`);

  let points = [{ labels: {} as Variant["labels"], settings: readSettings(shared) }];
  for (const { name, choices } of axes) {
    points = points.flatMap(({ labels, settings }) =>
      choices.map((choice) => ({
        labels: { ...labels, [name]: choice.label },
        settings: merge(settings, choice.settings),
      })),
    );
  }
  const variants = points.map(({ labels, settings }) => {
    const parts = axes.map(({ name }) => (name === "scenario" ? labels[name] : `${name}=${labels[name]}`));
    return {
      name: parts.join(", ") || "base",
      labels,
      settings: { ...settings, case: settings.case ?? root.lacks("case") },
    };
  });
  if (new Set(variants.map(({ name }) => name)).size < variants.length)
    root.refuse("Two runs would have the same name.");
  const sbatch = (slurm?.entries() ?? []).map((option) =>
    sbatchArgument(option.name, option.isBlank ? "" : option.text(), (message) => option.refuse(message)),
  );
  return { variants, sbatch };
}

function axisName(axis: Field): string {
  return axis.name === "scenario"
    ? axis.refuse('An axis cannot be called "scenario". List those under "scenarios".')
    : axis.name;
}

function namedChoices(field: Field): Choice[] {
  return field.entries().map((entry) => ({ label: entry.name, settings: readSettings(entry.members(SETTING_NAMES)) }));
}

/** An axis is a list of values of a setting, a list of values of some cells, or named settings like the scenarios. */
function readAxis(axis: Field): Choice[] {
  if (!axis.isMapping) {
    const advice = 'Give it "table", "column" and "values", or name each of its choices.';
    const name =
      SETTING_NAMES.find((setting) => setting === axis.name) ?? axis.refuse(`"${axis.name}" is no setting. ${advice}`);
    return axis.list().map((item) => ({ label: item.text(), settings: readSettings({ [name]: item }) }));
  }
  if (
    !axis.entries().some(({ name, isMapping }) => !isMapping && ["table", "column", "values", "scales"].includes(name))
  ) {
    return namedChoices(axis);
  }
  const { values, scales, ...members } = axis.members([...TARGET_NAMES, "values", "scales"]);
  const target = readTarget(axis, members);
  const list =
    (values && scales ? undefined : (values ?? scales)) ?? axis.refuse('This axis needs either "values" or "scales".');
  return list.list().map((item) => {
    const change = scales ? { scale: item.number() } : { value: item.cell() };
    return { label: item.isBlank ? "blank" : item.text(), settings: { set: [{ ...target, ...change }], lines: {} } };
  });
}

function nonEmpty(field: Field, choices: Choice[]): Choice[] {
  if (choices.length === 0) field.refuse(`${field.name} is empty.`);
  const twice = choices.find(({ label }, index) => choices.findIndex((other) => other.label === label) < index);
  return twice ? field.refuse(`${field.name} has "${twice.label}" twice.`) : choices;
}

/** An option without a value is a switch. */
export function sbatchArgument(given: string, value: string, refuse: (message: string) => never): string {
  const name = given.replaceAll("_", "-");
  if (!/^[a-z][a-z-]+$/.test(name)) refuse(`"${given}" is no long option of sbatch, such as partition or time.`);
  // sbatch takes any unambiguous beginning of an option's name for the option.
  if (RESERVED_SBATCH_OPTIONS.some((reserved) => reserved.startsWith(name))) refuse(`The sweep sets ${name} itself.`);
  return value === "" || value === "true" ? `--${name}` : `--${name}=${value}`;
}
