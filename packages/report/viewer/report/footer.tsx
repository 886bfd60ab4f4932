import type { Summary } from "@tulipa-ts/model";
import type { JSX } from "preact";
import { counted } from "../format.ts";

export function Footer({ summary }: { readonly summary?: Summary }): JSX.Element {
  return (
    <footer>
      <p>Where the case gives no technology or region, they are guessed from the names of the assets.</p>
      {summary && (
        <p>
          Tulipa {summary.version}. {counted(summary.size.rows, "row")}, {counted(summary.size.columns, "variable")},{" "}
          {counted(summary.size.nonzeros, "non-zero")}. Fingerprint of the input: {summary.input}
        </p>
      )}
    </footer>
  );
}
