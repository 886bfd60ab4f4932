import { dirname, join, resolve } from "node:path";
import { checkCase, type Fault, InputError } from "@tulipa-ts/model";
import { InputLoader, type Inputs, type Toolkit } from "./inputs.ts";
import type { Job } from "./job.ts";
import { faultAt } from "./study-file/field.ts";
import type { SettingName } from "./study-file/settings.ts";
import type { Variant } from "./study-file/study.ts";
import { folderName } from "./workspace.ts";

/** The jobs of a study. Throws an InputError with each line that is at fault, so that no run starts in vain. */
export async function planJobs(
  file: string,
  variants: readonly Variant[],
  runs: string,
  toolkit: Toolkit,
): Promise<Job[]> {
  const folder = dirname(resolve(file));
  const loader = new InputLoader({ study: file, folder }, toolkit);
  const faults = new Map<string, Fault>();
  const checked = new Set<string>();
  const jobs: Job[] = [];
  for (const variant of variants) {
    const { settings } = variant;
    try {
      refuseConflict(file, variant);
      const inputs = await loader.load(settings);
      const data = JSON.stringify([settings.case, settings.set, settings.plugins, settings.without]);
      if (!checked.has(data)) refuseBadValues(file, variant, inputs);
      checked.add(data);
      jobs.push({
        ...variant,
        study: resolve(file),
        folder,
        result: join(runs, folderName(variant.name)),
        fingerprint: inputs.fingerprint,
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const fault of error.faults) faults.set(`${fault.file} ${fault.message}`, fault);
    }
  }
  if (faults.size > 0) throw new InputError([...faults.values()]);
  return jobs;
}

function refuseConflict(file: string, { name, settings }: Variant): void {
  const { myopic, rolling, fix_investments: replay, alternatives, refine, cluster, coarsen } = settings;
  const conflicts: [SettingName, unknown, string][] = [
    ["myopic", myopic && (rolling || replay), "goes with neither rolling nor fix_investments"],
    [
      "alternatives",
      alternatives && (myopic || rolling || replay),
      "goes with none of myopic, rolling and fix_investments",
    ],
    ["refine", refine && (rolling || replay), "goes with neither rolling nor fix_investments"],
    ["refine", refine && !cluster === !coarsen, "needs either cluster or coarsen, and cannot have neither or both"],
    [
      "format",
      settings.format === "pypsa" && (settings.set?.length || cluster || coarsen || settings.unroll),
      "pypsa adds results to the network as it was read, so it goes with none of set, cluster, coarsen and unroll",
    ],
    ["unserved", settings.unserved?.length && !replay, "cannot go without fix_investments"],
    ["lost_load_price", settings.lost_load_price && !replay && !refine, "cannot go without fix_investments or refine"],
  ];
  const [setting, , rule] = conflicts.find(([, isBroken]) => isBroken) ?? [];
  if (setting)
    throw new InputError([
      faultAt(file, settings.lines[setting] ?? 1, `${setting} ${rule}, as it would in "${name}".`),
    ]);
}

/** Other faults of the case are no fault of the study: they fail the runs that have them. */
function refuseBadValues(file: string, { settings: { set = [] } }: Variant, { tables, methods }: Inputs): void {
  if (set.length === 0) return;
  const faults = checkCase(tables, methods).flatMap((fault) => {
    const culprit = set.findLast(
      ({ table, column }) => column === fault.column && (table === fault.table || tables[table].file === fault.file),
    );
    return culprit && fault.severity === "error"
      ? faultAt(file, culprit.line, `${culprit.column}: ${fault.message}`, fault.suggestion)
      : [];
  });
  if (faults.length > 0) throw new InputError(faults);
}
