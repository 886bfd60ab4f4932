import { join, resolve } from "node:path";
import { checkCase, type Fault, InputError } from "@tulipa-ts/model";
import { InputLoader, type Inputs, sha256, type Toolkit } from "./inputs.ts";
import type { Job } from "./job.ts";
import { faultAt } from "./study-file/field.ts";
import type { Variant } from "./study-file/study.ts";

/** The jobs of a study. Throws an InputError with each line that is at fault, so that no run starts in vain. */
export async function planJobs(
  file: string,
  variants: readonly Variant[],
  runs: string,
  toolkit: Toolkit,
): Promise<Job[]> {
  const loader = new InputLoader(file, toolkit);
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
  if (!settings.myopic || !(settings.rolling || settings.fix_investments)) return;
  const message = `myopic goes with neither rolling nor fix_investments, as it would in "${name}".`;
  throw new InputError([faultAt(file, settings.lines.myopic ?? 1, message)]);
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

/** A name that is safe on every file system, and the same for no two runs, even where case is ignored. */
function folderName(name: string): string {
  if (/^[a-z0-9][a-z0-9_-]{0,59}$/.test(name) && !/^(con|prn|aux|nul|com\d|lpt\d)$/.test(name)) return name;
  const words = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9_]+/g) ?? ["run"];
  return `${words.join("-").slice(0, 60)}+${sha256(name).slice(0, 8)}`;
}
