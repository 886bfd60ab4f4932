import type { Declaration, Report } from "../contract/declarations.ts";
import type { Method } from "../contract/method.ts";
import { GIVEN_ONCE_ON, profileColumn, withProfiles } from "../tables/catalogue.ts";
import type { Column, Input } from "../tables/schema.ts";
import { FIRST_NAMES } from "./first-names.ts";

const marked = new WeakSet<Method>();

/** Marks methods as the standard ones, which give way to a plugin that has taken one of their newer names. */
export function asStandard<const Methods extends readonly Method[]>(methods: Methods): Methods {
  for (const method of methods) marked.add(method);
  return methods;
}

export const isStandard = (method: Method): boolean => marked.has(method) || FIRST_NAMES.has(`method ${method.name}`);

/** A method as it is loaded. What it no longer reads is `hidden`, with the plugin that reads it. */
export interface Loaded extends Method {
  readonly hidden?: ReadonlyMap<object, string>;
}

const originals = new WeakMap<Declaration, Declaration>();

/** A declaration as its method knows it, though it may have been renamed. */
export function originalOf<D extends Declaration>(declaration: D): D {
  return (originals.get(declaration) ?? declaration) as D;
}

const columnName = ({ table, name }: Column): string => `column of ${GIVEN_ONCE_ON[table] ?? table} ${name}`;

function inputNames(input: Input): [string, object][] {
  if (input.kind === "profile") return [[columnName(profileColumn(input)), input]];
  const columns = Object.values(input.columns).map((column): [string, object] => [columnName(column), column]);
  return input.kind === "table" ? [[`table ${input.table}`, input], ...columns] : columns;
}

function declarationNames(declaration: Declaration): string[] {
  switch (declaration.kind) {
    case "variables":
      return [`variables ${declaration.name}`];
    case "rows":
      return [`rows ${declaration.name}`, ...(declaration.price ? [`result ${declaration.price.table}`] : [])];
    case "report": {
      const { table, columns = {} } = declaration;
      return [`result ${table}`, ...Object.keys(columns).map((name) => `result in ${table} ${name}`)];
    }
    default:
      return [];
  }
}

/**
 * A plugin keeps working when a later standard method takes one of its names. The standard method then reads that
 * column or table as blank, and its own variables, rows and result table get the prefix `standard_`.
 */
export function yieldToPlugins(methods: readonly Method[]): Loaded[] {
  const standard = methods.filter(isStandard);
  const shared = new Set(
    standard.flatMap(({ inputs }) => inputs.flatMap(withProfiles).flatMap(inputNames)).map(([, input]) => input),
  );
  const taken = new Map<string, string>();
  for (const { name, inputs, declarations } of methods.filter((method) => !isStandard(method))) {
    const own = inputs
      .flatMap(withProfiles)
      .flatMap(inputNames)
      .filter(([, input]) => !shared.has(input));
    for (const claimed of [
      `method ${name}`,
      ...own.map(([claimed]) => claimed),
      ...declarations.flatMap(declarationNames),
    ])
      if (!FIRST_NAMES.has(claimed)) taken.set(claimed, name);
  }
  return methods.map((method) => (taken.size > 0 && isStandard(method) ? yielded(method, taken) : method));
}

function yielded(method: Method, taken: ReadonlyMap<string, string>): Loaded {
  const hidden = new Map<object, string>();
  /** A new profile type goes with the column that it multiplies. */
  const scaledBy = (name: string): string | undefined =>
    FIRST_NAMES.has(name) ? undefined : taken.get(name.replace(/_profile$/, ""));
  for (const input of method.inputs.flatMap(withProfiles)) {
    for (const [name, named] of inputNames(input)) {
      const plugin = taken.get(name) ?? taken.get(`table ${input.table}`) ?? scaledBy(name);
      const isKey = input.kind === "table" && input.key.includes((named as Column).name);
      // A label gives way in the catalogue, and then reads the plugin's cells.
      if (plugin && !isKey && !(named as Column).descriptive) hidden.set(named, plugin);
    }
  }
  const loaded = {
    ...method,
    name: taken.has(`method ${method.name}`) ? `standard-${method.name}` : method.name,
    declarations: method.declarations.map((declaration) => renamed(declaration, taken)),
    hidden,
  };
  marked.add(loaded);
  return loaded;
}

function renamed(declaration: Declaration, taken: ReadonlyMap<string, string>): Declaration {
  if (!declarationNames(declaration).some((name) => taken.has(name))) return declaration;
  const free = (kind: string, name: string): string => (taken.has(`${kind} ${name}`) ? `standard_${name}` : name);
  const copy = ((): Declaration => {
    if (declaration.kind === "variables") return { ...declaration, name: free("variables", declaration.name) };
    if (declaration.kind === "rows") {
      const { name, price } = declaration;
      return {
        ...declaration,
        name: free("rows", name),
        price: price && { ...price, table: free("result", price.table) },
      };
    }
    const { table, columns, row } = declaration as Report;
    if (taken.has(`result ${table}`)) return { ...(declaration as Report), table: free("result", table) };
    const freed = <T>(cells: Readonly<Record<string, T>>): Record<string, T> =>
      Object.fromEntries(Object.entries(cells).map(([name, cell]) => [free(`result in ${table}`, name), cell]));
    return {
      ...(declaration as Report),
      columns: freed(columns),
      row: (subject, solved) => freed(row(subject, solved)),
    };
  })();
  originals.set(copy, declaration);
  return copy;
}
