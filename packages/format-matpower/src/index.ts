import { readText, type SourceFormat } from "@tulipa-ts/io";
import { readFields } from "./fields.ts";
import { tablesOf } from "./tables.ts";

/** A MATPOWER case file, as a DC optimal power flow for one hour. It is read as data, and never run. */
export const matpower: SourceFormat = {
  name: "MATPOWER",
  matches: (names) => names.length === 1 && /\.m$/i.test(names[0]),
  read: async ([file]) => tablesOf(readFields(readText(await file.read())), file.name),
};
