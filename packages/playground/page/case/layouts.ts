import { type ColumnType, type ColumnTypes, core, type Input, type Method } from "@tulipa-ts/model";

/** What the editor knows of a table that the model reads. */
export interface Layout {
  /** The model's own name for it, such as `asset` for `assets`. */
  readonly table: string;
  readonly about: string;
  readonly key: readonly string[];
  /** The columns that a new table starts with. */
  readonly required: readonly string[];
  /** With `*` where any further column is one of numbers, as in a table of profiles. */
  readonly types: Readonly<Record<string, ColumnType>>;
}

/** By each name that a table may have. */
export type Layouts = ReadonlyMap<string, Layout>;

export function layoutsOf(methods: readonly Method[], types: ColumnTypes): Layouts {
  const schemas = [core, ...methods]
    .flatMap(({ inputs }) => inputs as readonly Input[])
    .filter((input) => input.kind === "table");
  const layouts = Object.entries(types).flatMap(([name, own]): [string, Layout][] => {
    const schema = schemas.find(({ table }) => types[table] === own);
    if (!schema) return [];
    const { table, about, key, columns } = schema;
    const isWide = name !== table && "*" in own;
    const required = isWide ? ["timestep"] : Object.keys(columns).filter((column) => columns[column].required);
    return [[name, { table, about, key, required, types: own }]];
  });
  return new Map(layouts);
}
