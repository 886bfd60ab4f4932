import type { Declaration } from "../contract/declarations.ts";
import { isMethod, type Method } from "../contract/method.ts";
import { core } from "../core/core.ts";
import { refuse } from "../tables/fault-log.ts";

import { yieldToPlugins } from "./precedence.ts";

export type Declared<Kind extends Declaration["kind"]> = {
  readonly method: string;
  readonly declaration: Extract<Declaration, { kind: Kind }>;
};

/** The core, then the methods by name, so that the order in which they were given changes nothing. */
export function inOrder(methods: readonly Method[]): Method[] {
  if (!methods.every(isMethod)) refuse("One of the methods given is not a method. Make it with method().");
  const sorted = [...new Set(methods)].filter((method) => method !== core).sort((a, b) => (a.name < b.name ? -1 : 1));
  const all = yieldToPlugins([core, ...sorted]);
  const twin = all.find((method, index) => all.findIndex(({ name }) => name === method.name) < index);
  if (twin) refuse(`Two different methods are named "${twin.name}".`);

  for (const kind of ["variables", "rows"] as const) {
    const owners = new Map<string, string>();
    for (const { method, declaration } of declared(all, kind)) {
      const owner = owners.get(declaration.name);
      if (owner) refuse(`The methods "${owner}" and "${method}" both declare the ${kind} "${declaration.name}".`);
      owners.set(declaration.name, method);
    }
  }
  return all;
}

export function declared<Kind extends Declaration["kind"]>(methods: readonly Method[], kind: Kind): Declared<Kind>[] {
  return methods.flatMap(({ name, declarations }) =>
    declarations
      .filter((declaration) => declaration.kind === kind)
      .map((declaration) => ({ method: name, declaration }) as Declared<Kind>),
  );
}
