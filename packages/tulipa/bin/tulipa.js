#!/usr/bin/env node
import { fitAddressSpace } from "../dist/cli/address-space.js";
import { main } from "../dist/cli/main.js";

await fitAddressSpace();
process.exitCode = await main(process.argv.slice(2));
