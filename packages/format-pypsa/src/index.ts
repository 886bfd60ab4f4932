import type { ParsedCase, SourceFile, SourceFormat } from "@tulipa-ts/io";
import type { Run } from "@tulipa-ts/model";
import { isNetwork, readNetwork } from "./files/read-network.ts";
import { folderOf } from "./files/write-folder.ts";
import { netCdfOf } from "./files/write-netcdf.ts";
import { solvedNetwork } from "./results/solved-network.ts";
import { translate } from "./translate/translate.ts";

/** A network as a case, whose optimum is PyPSA's `objective + objective_constant`. */
export interface PypsaCase extends ParsedCase {
  /**
   * The network with the solution of a run of these tables, as files by name: CSV files, or `network.nc` if it has
   * scenarios, which PyPSA's CSV files cannot hold.
   */
  solvedFiles(run: Run): Promise<Record<string, string | Uint8Array>>;
}

/** A PyPSA network, as a folder of CSV files or a netCDF file. */
export const pypsa = {
  name: "PyPSA",
  matches: isNetwork,
  async read(files: readonly SourceFile[]): Promise<PypsaCase> {
    const network = await readNetwork(files);
    const translation = translate(network);
    return {
      tables: translation.draft.tables(),
      faults: [...network.warnings, ...translation.faults],
      async solvedFiles(run: Run): ReturnType<PypsaCase["solvedFiles"]> {
        const solved = solvedNetwork(translation, run);
        return solved.scenarios.length > 0 ? { "network.nc": await netCdfOf(solved) } : folderOf(solved);
      },
    };
  },
} satisfies SourceFormat;
