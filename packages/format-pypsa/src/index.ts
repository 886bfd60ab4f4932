import type { SourceFormat } from "@tulipa-ts/io";
import { isNetwork, readNetwork } from "./files/read-network.ts";
import { translate } from "./translate/translate.ts";

/** A PyPSA network, as a folder of CSV files or a netCDF file. Its optimum is PyPSA's `objective + objective_constant`. */
export const pypsa: SourceFormat = {
  name: "PyPSA",
  matches: isNetwork,
  async read(files) {
    const network = await readNetwork(files);
    const { draft, faults } = translate(network);
    return { tables: draft.tables(), faults: [...network.warnings, ...faults] };
  },
};
