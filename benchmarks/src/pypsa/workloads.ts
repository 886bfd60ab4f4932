import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { flagsOf, withCase, withFolder } from "../shared/cases.ts";
import type { CaseSize } from "../shared/generator.ts";
import { referenceOptima, referencePath } from "../shared/reference.ts";
import { describeSize } from "./line.ts";
import type { PeerCase } from "./peer.ts";

/** One system, in the files that each side reads. */
export interface Workload {
  readonly name: string;
  readonly optimum?: number;
  lend<T>(use: (ours: string, peer: PeerCase & { readonly offset?: number }) => Promise<T>): Promise<T>;
}

export function europe(size: CaseSize, synthetic: boolean): Workload {
  return {
    name: `Europe, ${describeSize(size)}`,
    optimum: synthetic ? undefined : referenceOptima("europe")[flagsOf(size).join(" ")],
    lend: (use) => withCase(size, (path) => use(path, { kind: "tables", path }), synthetic),
  };
}

/** The greenfield system, by the flags of its `make.mjs`. */
export function netZero(flags: string): Workload {
  const make = (folder: string, ...more: string[]): string => {
    execFileSync(process.execPath, [referencePath("net-zero", "make.mjs"), folder, ...flags.split(" "), ...more]);
    return folder;
  };
  return {
    name: `Net zero, \`${flags}\``,
    optimum: referenceOptima("net-zero")[flags],
    lend: (use) =>
      withFolder((folder) => {
        const path = make(join(folder, "network"), "--pypsa");
        return use(make(join(folder, "tables")), { kind: "network", path, offset: costOfExistingLinks(path) });
      }),
  };
}

/** PyPSA's model charges for the lines that exist already, and the tables do not. */
function costOfExistingLinks(network: string): number {
  const [head, ...rows] = readFileSync(join(network, "links.csv"), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.reduce(
    (sum, row) => sum + Number(row[head.indexOf("p_nom")]) * Number(row[head.indexOf("capital_cost")]),
    0,
  );
}

/** A real PyPSA network, which both sides read as it is. */
export function network(name: string): Workload {
  const path = referencePath("pypsa", "real", name);
  return {
    name: `PyPSA's \`${name}\``,
    optimum: referenceOptima("pypsa")[`real/${name}`] ?? undefined,
    lend: (use) => use(path, { kind: "network", path }),
  };
}

export function grid(name: string): Workload {
  const path = referencePath("grids", "rts-gmlc", name);
  return { name: `RTS-GMLC, \`${name}\``, lend: (use) => use(path, { kind: "grid", path }) };
}
