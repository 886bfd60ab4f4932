import type { SourceFile } from "@tulipa-ts/io";
import { type Network, refuse } from "../network/network.ts";
import { networkFolders, readFolder } from "./read-folder.ts";
import { readNetCdfNetwork } from "./read-netcdf.ts";

const isOneFile = (names: readonly string[]): boolean => names.length === 1 && /\.(nc4?|h5|hdf5)$/i.test(names[0]);

export const isNetwork = (names: readonly string[]): boolean => isOneFile(names) || networkFolders(names).length > 0;

export function readNetwork(files: readonly SourceFile[]): Promise<Network> {
  if (!isOneFile(files.map(({ name }) => name))) return readFolder(files);
  if (/5$/.test(files[0].name)) refuse("PyPSA's HDF5 files are not read. Save the network with n.export_to_netcdf().");
  return readNetCdfNetwork(files[0]);
}
