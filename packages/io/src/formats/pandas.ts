import type { FileMetaData } from "hyparquet";

/** An index that counts, which pandas keeps in the metadata and not as a column. */
export interface RangeIndex {
  readonly name: string | null;
  readonly start: number;
  readonly step: number;
}

export const UNNAMED_INDEX = "__index_level_0__";

/** What pandas notes in a Parquet file: its counting index, and the zones of its time columns. */
export function pandasNotes({ key_value_metadata: pairs }: FileMetaData): {
  range?: RangeIndex;
  zones: Map<unknown, string>;
} {
  const notes = JSON.parse(pairs?.find(({ key }) => key === "pandas")?.value ?? "{}");
  const indexes: readonly (RangeIndex & { kind?: string })[] = notes.index_columns ?? [];
  const columns: readonly { field_name: string; metadata?: { timezone?: string } | null }[] = notes.columns ?? [];
  return {
    range: indexes.find(({ kind }) => kind === "range"),
    zones: new Map(
      columns.flatMap(({ field_name, metadata }) => (metadata?.timezone ? [[field_name, metadata.timezone]] : [])),
    ),
  };
}
