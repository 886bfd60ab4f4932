import { faultsOf } from "../faults.ts";
import type { Source } from "../files.ts";
import { unzip } from "../formats/zip.ts";
import { LIMITS } from "../limits.ts";
import { normalise } from "../names.ts";
import type { ParsedCase } from "./parsed-case.ts";
import { isClutter, kindOf, stemOf } from "./select.ts";

/** A file of a source, read only if it is wanted. Folders in its name are separated by `/`. */
export type SourceFile = Pick<Source, "name" | "read">;

/** Another model's files, as a source of ordinary tables. */
export interface SourceFormat {
  /** What messages call it. */
  readonly name: string;
  /** Whether a source is in this format, by the names of its files. One that was given as a file has one name. */
  matches(names: readonly string[]): boolean;
  /** The faults are warnings. Bad input is thrown as an `InputError`. */
  read(files: readonly SourceFile[]): Promise<ParsedCase>;
}

/** A case of our own may well lie beside the files that it was made from. */
const isOurs = ({ name }: Source): boolean => kindOf(name) !== undefined && /^assets?$/.test(normalise(stemOf(name)));

/** The files of a source that may be in another format: those of a zip, if it is one. */
async function foreignFiles(sources: readonly Source[]): Promise<readonly SourceFile[]> {
  const isZip = sources.length === 1 && kindOf(sources[0].name) === "zip";
  const all = isZip ? await unzip(await sources[0].read(), LIMITS.unpackedBytes) : sources;
  return all.some(isOurs) ? [] : all.filter(({ name }) => !isClutter(name));
}

/** The case that these files state in one of the formats, if they are in any. */
export async function parseOtherFormat(
  sources: readonly Source[],
  formats: readonly SourceFormat[],
): Promise<ParsedCase | undefined> {
  if (formats.length === 0) return undefined;
  try {
    const files = await foreignFiles(sources);
    const names = files.map(({ name }) => name);
    return await formats.find((format) => names.length > 0 && format.matches(names))?.read(files);
  } catch (thrown) {
    return { tables: {}, faults: faultsOf(thrown, sources.length === 1 ? sources[0].name : "") };
  }
}
