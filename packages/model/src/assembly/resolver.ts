import type { Method } from "../contract/method.ts";
import type { OpenSum, Quantity, Query, VariableSpec, Variables } from "../contract/quantity.ts";
import { assertShape } from "../contract/shape.ts";
import * as coreQuantities from "../core/quantities.ts";
import { type Series, sum, variableSeries } from "../series/series.ts";
import type { Variable } from "../series/terms.ts";
import { ONCE } from "../series/timeline.ts";
import type { System } from "../system/system.ts";
import type { Subject } from "../system/year.ts";
import { InputError } from "../tables/fault.ts";
import { refuse } from "../tables/fault-log.ts";
import { FIRST_NAMES } from "./first-names.ts";
import { type Declared, declared } from "./plan.ts";
import { isStandard, originalOf } from "./precedence.ts";
import { describe, idOf } from "./subjects.ts";

export interface DeclaredVariable extends Variable {
  readonly family: Variables;
  readonly subject: Subject;
  readonly spec: VariableSpec;
}

type Readable = Quantity | OpenSum | Variables;

type Source = Declared<"variables" | "provision" | "contribution"> & { readonly subject: Subject };

/**
 * Works out each quantity when it is first read, which puts declarations in the order of what they read.
 * It names the culprits of a cycle, of two providers, and of a contribution that nothing reads.
 */
export class Resolver {
  readonly q: Query;
  /** What states each thing, by its kind and name and then by subject. */
  readonly #sources = new Map<string, Map<string, Source[]>>();
  readonly #values = new Map<string, Map<string, unknown>>();
  readonly #variables = new Map<Series, DeclaredVariable>();
  readonly #standard: ReadonlySet<object>;
  readonly #reading: { name: string; id: string; method: string }[] = [];

  constructor(system: System, methods: readonly Method[]) {
    this.q = Object.assign((what: Readable, subject: Subject) => this.#read(what, subject), {
      system,
    }) as Query;
    this.#standard = standardThings(methods);
    for (const kind of ["variables", "provision", "contribution"] as const) {
      for (const { method, declaration } of declared(methods, kind)) {
        const target = targetOf(declaration);
        const sources = mapAt(this.#sources, this.#nameOf(target));
        for (const subject of blame(method, () => declaration.over(system))) {
          const others = sources.get(idOf(subject)) ?? [];
          if (others.length > 0 && kind !== "contribution") {
            refuse(
              `The methods "${others[0].method}" and "${method}" both provide ${target.name} for ${describe(subject)}.`,
            );
          }
          sources.set(idOf(subject), [...others, { method, declaration, subject }]);
        }
      }
    }
  }

  /** Every variable, family by family. */
  variables(): DeclaredVariable[] {
    return this.#allSources().flatMap(({ declaration, subject }) =>
      declaration.kind === "variables" ? (this.#variables.get(this.q(declaration, subject)) ?? []) : [],
    );
  }

  refuseUnreadContributions(): void {
    for (const { method, declaration, subject } of this.#allSources()) {
      if (declaration.kind !== "contribution" || this.#values.get(this.#nameOf(declaration.sum))?.has(idOf(subject)))
        continue;
      refuse(
        `The method "${method}" adds to the ${declaration.sum.name} of ${describe(subject)}, but no loaded method reads it.`,
      );
    }
  }

  /** Methods share by name. But a plugin's own name stays its own when a later standard method takes it too. */
  #nameOf(what: Readable): string {
    const original = what.kind === "variables" ? originalOf(what) : what;
    const isNew =
      this.#standard.has(original) && (what.kind === "variables" || !FIRST_NAMES.has(`quantity ${what.name}`));
    return `${isNew ? "standard " : ""}${what.kind} ${original.name}`;
  }

  #allSources(): Source[] {
    return [...this.#sources.values()].flatMap((sources) => [...sources.values()].flat());
  }

  #read(what: Readable, subject: Subject): unknown {
    const name = this.#nameOf(what);
    const id = idOf(subject);
    const values = mapAt(this.#values, name);
    if (values.has(id)) return values.get(id);

    const sources = this.#sources.get(name)?.get(id) ?? [];
    const step = {
      name: what.name,
      id,
      method: sources.map(({ method }) => `"${method}"`).join(" and ") || "its fallback",
    };
    const start = this.#reading.findIndex(
      (earlier) => earlier.name === step.name && earlier.id === id && earlier.method === step.method,
    );
    if (start >= 0) {
      const cycle = [...this.#reading.slice(start), step].map(({ name, method }) => `${name} (from ${method})`);
      refuse(`Quantities read each other in a cycle, for ${describe(subject)}: ${cycle.join(" → ")}.`);
    }
    this.#reading.push(step);
    try {
      values.set(id, this.#evaluate(what, subject, sources));
    } finally {
      this.#reading.pop();
    }
    return values.get(id);
  }

  #evaluate(what: Readable, subject: Subject, sources: readonly Source[]): unknown {
    const values = sources.map(({ method, declaration, subject }) =>
      blame(
        method,
        () =>
          declaration.kind === "variables" ? this.#declare(declaration, subject) : declaration.value(subject, this.q),
        subject,
      ),
    );
    if (what.kind === "sum") return sum(...(values as Series[]));
    if (sources.length > 0) return values[0];
    if (what.kind === "quantity") return what.fallback(subject, this.q);
    throw new RangeError(`There is no variable ${what.name} for ${describe(subject)}.`);
  }

  #declare(family: Variables, subject: Subject): Series {
    const spec = family.define(subject, this.q);
    assertShape(`The definition of ${family.name}`, spec, [], ["grid", "lower", "upper", "integer"]);
    const variable = { family, subject, spec, grid: spec.grid ?? ONCE, first: -1 };
    const series = variableSeries(variable);
    this.#variables.set(series, variable);
    return series;
  }
}

/** Runs a method's code, and names the method if that fails. */
export function blame<T>(method: string, run: () => T, subject?: Subject): T {
  try {
    return run();
  } catch (cause) {
    if (cause instanceof InputError || cause instanceof MethodError) throw cause;
    const where = subject ? ` for ${describe(subject)}` : "";
    if (cause instanceof NotFinite) refuse(`The method "${method}" failed${where}: ${cause.message}`);
    throw new MethodError(`The method "${method}" failed${where}: ${cause instanceof Error ? cause.message : cause}`, {
      cause,
    });
  }
}

/** Values that are each in range can still overflow together, so this counts as a fault in the input. */
export class NotFinite extends RangeError {
  constructor(what: string) {
    super(`${what} is infinite or not a number. Look for an input that is extremely large or small.`);
  }
}

class MethodError extends Error {
  override readonly name = "MethodError";
}

function targetOf(declaration: Source["declaration"]): Readable {
  if (declaration.kind === "variables") return declaration;
  return declaration.kind === "provision" ? declaration.quantity : declaration.sum;
}

/** The core's quantities and those that standard methods state, and their variables that had to be renamed. */
function standardThings(methods: readonly Method[]): Set<object> {
  const standard = methods.filter(isStandard);
  const stated = [...declared(standard, "provision"), ...declared(standard, "contribution")];
  const renamed = declared(standard, "variables").filter(({ declaration }) => originalOf(declaration) !== declaration);
  return new Set<object>([
    ...Object.values(coreQuantities),
    ...stated.map(({ declaration }) => targetOf(declaration)),
    ...renamed.map(({ declaration }) => originalOf(declaration)),
  ]);
}

function mapAt<V>(maps: Map<string, Map<string, V>>, name: string): Map<string, V> {
  const map = maps.get(name) ?? new Map<string, V>();
  maps.set(name, map);
  return map;
}
