import type { Source } from "../files.ts";
import type { ParquetPart } from "../formats/parquet.ts";
import { checkBytes, LIMITS } from "../limits.ts";

/** A table in several Parquet files, as Spark, Dask, Polars and Arrow write it. */
export interface Dataset extends Source {
  readonly parts?: readonly Source[];
}

const IN_DATASET = /^(.*?\.parquet)\/./i;
/** `_SUCCESS`, `_metadata`, checksums and the like. */
const BOOKKEEPING = /\/[._][^=]*$/;

/** Makes one source of each folder such as `profiles.parquet`. */
export function groupDatasets(all: readonly Source[]): Dataset[] {
  const folders = new Map<string, Source[]>();
  const files = all.filter((source) => {
    const folder = IN_DATASET.exec(source.name)?.[1];
    if (folder === undefined) return true;
    if (!BOOKKEEPING.test(source.name.slice(folder.length)) && !folders.get(folder)?.push(source))
      folders.set(folder, [source]);
    return false;
  });
  const datasets = [...folders].map(([name, parts]) => {
    // part-2 comes before part-10.
    parts.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
    return { name, parts, read: parts[0].read };
  });
  return [...files, ...datasets];
}

export async function readParts(dataset: Dataset): Promise<ParquetPart[]> {
  const parts: ParquetPart[] = [];
  let size = 0;
  for (const { name, read } of dataset.parts ?? [dataset]) {
    const bytes = await read();
    size += bytes.length;
    checkBytes(size, LIMITS.fileBytes, "is");
    const folders = [...name.slice(dataset.name.length).matchAll(/([^/=]+)=([^/]*)\//g)];
    const cells = folders.map(([, column, value]) => [
      column,
      value === "__HIVE_DEFAULT_PARTITION__" ? null : unescaped(value),
    ]);
    parts.push({ bytes, partition: Object.fromEntries(cells) });
  }
  return parts;
}

function unescaped(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}
