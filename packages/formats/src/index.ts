import { matpower } from "@tulipa-ts/format-matpower";
import { pglibUc } from "@tulipa-ts/format-pglib-uc";
import { pypsa } from "@tulipa-ts/format-pypsa";
import type { SourceFormat } from "@tulipa-ts/io";

/** The formats of other models that every command reads. The first that matches a source is used. */
export const otherFormats: readonly SourceFormat[] = [pypsa, matpower, pglibUc];
