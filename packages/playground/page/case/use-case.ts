import { type Fault, formatFault } from "@tulipa-ts/model";
import { get, set } from "idb-keyval";
import { useEffect, useState } from "preact/hooks";
import type { ListedExample } from "../../src/listing.ts";
import { TaskWorker } from "../worker/task-worker.ts";
import type { Case, Upload } from "./case.ts";
import { openedCase } from "./edits.ts";
import type { Layouts } from "./layouts.ts";
import { isWholeCase, withTables } from "./tables.ts";
import { download, fromExample, listExamples } from "./uploads.ts";

interface Addition {
  readonly to: Case;
  readonly added: readonly string[];
  readonly replaced: readonly string[];
}

export interface OpenCase {
  readonly current?: Case;
  /** Those of the last check, which is that of an earlier edit while `checking`. */
  readonly faults: readonly Fault[];
  readonly checking: boolean;
  readonly saved: boolean;
  readonly layouts: Layouts;
  /** The tables that the last upload added, while the case is as it left it. */
  readonly addition?: Addition;
  readonly examples: readonly ListedExample[];
  open(upload: Promise<Upload>): Promise<void>;
  edit(change: (current: Case) => Case): void;
  readonly undo?: () => void;
  download(): Promise<void>;
}

const UNDO_STEPS = 50;
/** Playgrounds at two addresses of one host keep their cases apart. */
const STORAGE_KEY = `tulipa case ${new URL(".", location.href).pathname}`;

/** The case in the editor: opened, checked after each edit, and kept in the browser's storage. */
export function useCase(onError: (error: unknown) => void): OpenCase {
  const [worker] = useState(() => new TaskWorker());
  const [history, setHistory] = useState<readonly Case[]>([]);
  const [checked, setChecked] = useState<{ of?: Case; faults: readonly Fault[] }>({ faults: [] });
  const [stored, setStored] = useState<Case | undefined>(undefined);
  const [layouts, setLayouts] = useState<Layouts>(new Map());
  const [addition, setAddition] = useState<Addition | undefined>(undefined);
  const [examples, setExamples] = useState<readonly ListedExample[]>([]);
  const current = history.at(-1);

  const keep = (change: (latest: Case) => Case): void =>
    setHistory((past) => [...past, change(past[past.length - 1])].slice(-UNDO_STEPS));

  const open = async (upload: Promise<Upload>): Promise<void> => {
    const { name, files, isFolder } = await upload;
    const { tables, faults } = await worker.run((tasks) => tasks.parse(files));
    if (Object.keys(tables).length === 0)
      throw new Error([`No table was found in ${name}.`, ...faults.map(formatFault)].join("\n"));
    const opened = openedCase(name, { tables, faults });
    if (current && !isFolder && !isWholeCase(opened, layouts)) {
      const { merged, replaced } = withTables(current, opened, layouts);
      setAddition({ to: merged, added: Object.keys(tables), replaced });
      return keep(() => merged);
    }
    if (current?.edited && !confirm(`Open ${name} in place of ${current.name}, which has edits?`)) return;
    keep(() => opened);
  };

  const start = async (): Promise<void> => {
    const kept = await get<Case>(STORAGE_KEY).catch(() => undefined);
    if (kept) setHistory([kept]);
    setLayouts(await worker.run((tasks) => tasks.layouts()));
    const listed = await listExamples();
    if (!kept && listed.length > 0) await open(fromExample(listed[0]));
    setExamples(listed);
  };
  useEffect(() => void start().catch(onError), []);

  useEffect(() => {
    if (!current) return;
    const unsaved = (error: unknown): void =>
      onError(`This browser could not keep your edits (${error}). Download the case to keep them.`);
    set(STORAGE_KEY, current).then(() => setStored(current), unsaved);
    const check = worker.run((tasks) => tasks.check(current.tables));
    check.then((faults) => setChecked({ of: current, faults: [...current.faults, ...faults] }), onError);
  }, [current]);

  return {
    current,
    faults: checked.faults,
    checking: checked.of !== current,
    saved: stored === current,
    layouts,
    addition: addition?.to === current ? addition : undefined,
    examples,
    open,
    edit: keep,
    undo: history.length > 1 ? () => setHistory((past) => past.slice(0, -1)) : undefined,
    download: async () => {
      if (!current) return;
      const unread = current.faults.find(({ severity }) => severity === "error");
      if (
        unread &&
        !confirm(
          `A part of the files could not be read:\n${formatFault(unread)}\nThe download may differ from the files there. Download it?`,
        )
      )
        return;
      download(`${current.name}.zip`, await worker.run((tasks) => tasks.zipCase(current.tables)));
    },
  };
}
