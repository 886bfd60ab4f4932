import { readText, type SourceFormat } from "@tulipa-ts/io";
import type { Fault } from "@tulipa-ts/model";
import { Json } from "./json.ts";
import { tablesOf } from "./tables.ts";

/** A unit commitment instance in the JSON format of the IEEE PES Power Grid Library. */
export const pglibUc: SourceFormat = {
  name: "pglib-uc",
  matches: (names) => names.length === 1 && /\.json$/i.test(names[0]),
  async read([file]) {
    const warnings: Fault[] = [];
    const tables = tablesOf(Json.parse(readText(await file.read()), warnings));
    return { tables, faults: warnings.map((fault) => ({ file: file.name, ...fault })) };
  },
};
