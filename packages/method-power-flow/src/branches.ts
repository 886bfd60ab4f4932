import {
  atLeast,
  atMost,
  builtUnits,
  check,
  type Flow,
  power,
  type Query,
  review,
  rows,
  type Series,
  type Subject,
  sum,
  transportUnits,
  variables,
} from "@tulipa-ts/model";
import { flowInput, parameterInput } from "./inputs.ts";
import { type Island, islands, lines, reactanceOf } from "./islands.ts";

const { dc_opf, phase_shift, min_phase_shift, max_phase_shift, min_angle_difference, max_angle_difference } =
  flowInput.columns;

const RADIANS_PER_DEGREE = Math.PI / 180;
/** In MW; a smaller capacity is the solver's tolerance. */
const NOTICEABLE = 1e-6;

export const baseOf = ({ system }: Query): number => system.parameters.get(parameterInput.columns.power_system_base);

function shiftRange(line: Flow): { lower: number; upper: number } | undefined {
  const [lower, upper] = [line.get(min_phase_shift), line.get(max_phase_shift)];
  return lower === undefined || upper === undefined ? undefined : { lower, upper };
}

const chosenShift = variables<Flow>("phase_shift", {
  about: "The shift of a transformer that has a range for it.",
  unit: "°",
  over: (system) => lines(system).filter(shiftRange),
  define: (line) => ({ grid: line.grid, ...shiftRange(line) }),
});

/** The difference of the angles at a line's ends that its flow implies, times the base power. */
export function angleDrop(line: Flow, q: Query): Series {
  const shift = shiftRange(line) ? q(chosenShift, line) : sum(line.varying(phase_shift));
  const drop = q(power, line).times(reactanceOf(line));
  return shift.isEmpty ? drop : drop.plus(shift.times(RADIANS_PER_DEGREE * baseOf(q)));
}

const angleLimits = (
  [
    [min_angle_difference, atLeast, String.raw`\ge \underline{\delta}`],
    [max_angle_difference, atMost, String.raw`\le \overline{\delta}`],
  ] as const
).map(([column, relate, limit]) =>
  rows<Flow>(column.name, {
    about: `The difference of the angles at a line's ends keeps to \`${column.name}\`.`,
    math: String.raw`x \tau f / S^{base} + \varphi ${limit}`,
    unit: "°",
    wording: { binding: "is at the limit of its angle difference" },
    over: lines,
    state: (line, q) => {
      const degrees = line.get(column);
      if (degrees === undefined) return undefined;
      return relate(angleDrop(line, q).times(1 / (RADIANS_PER_DEGREE * baseOf(q))), degrees);
    },
  }),
);

const lineFits = check<Flow>({
  over: lines,
  run: (line) => {
    if (!line.isReversible) line.refuse(dc_opf, `This is for transport flows, and is_transport is false for ${line}.`);
    if (line.isGiven(min_phase_shift) !== line.isGiven(max_phase_shift)) {
      const blank = line.isGiven(min_phase_shift) ? max_phase_shift : min_phase_shift;
      line.refuse(blank, `This is blank, and the range of the phase shift of ${line} needs both ends.`);
    }
    for (const [least, most] of [
      [min_phase_shift, max_phase_shift],
      [min_angle_difference, max_angle_difference],
    ]) {
      if ((line.get(least) ?? Number.NEGATIVE_INFINITY) > (line.get(most) ?? Number.POSITIVE_INFINITY))
        line.refuse(least, `This is more than the ${most.name} of ${line}.`);
    }
  },
});

/** A line on no cycle restricts no other, unless the assets' blocks differ. */
function tyingLines({ lines, cycles, grid }: Island): readonly Flow[] {
  const onCycle = new Set(cycles.flat().map(({ edge }) => edge));
  return grid ? lines.filter((_, edge) => onCycle.has(edge)) : lines;
}

const unbuiltLines = review<Subject>({
  over: () => [{ key: {} }],
  run: (_, { q, value }) => {
    const [first, ...others] = islands(q.system)
      .flatMap(tyingLines)
      .filter((line) => {
        if (q(builtUnits, line).isKnown) return false;
        const units = q(transportUnits, line);
        return value(units.export.plus(units.import)) * line.capacity <= NOTICEABLE;
      });
    return (
      first &&
      `A line that is not built still ties the angles at its ends, as ${first}${others.length > 0 ? ` and ${others.length} more do` : " does"} in ${first.year.value}. The grid may be cheaper with such a line left out of the case.`
    );
  },
});

export const branches = [chosenShift, ...angleLimits, lineFits, unbuiltLines];
