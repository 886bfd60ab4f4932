import { type Asset, check, coreColumns, isCommitted } from "@tulipa-ts/model";

const { capacity, min_operating_point } = coreColumns.asset;
const { initial_units } = coreColumns.asset_both;

/** Values that other methods read, so that they do not count as unread, but that limit nothing here. */
export const limitsApply = check<Asset>({
  over: (system) => system.assets,
  run: (asset, q) => {
    if (asset.type === "transport" && asset.get(min_operating_point) > 0)
      asset.warn(min_operating_point, `This has no effect, since ${asset} is a transport asset and works both ways.`);
    if ((asset.type !== "consumer" && asset.type !== "hub") || q(isCommitted, asset)) return;
    const limitsNothing = `This limits nothing, since ${asset} is a ${asset.type} and so has no capacity.`;
    if (asset.capacity > 0) asset.warn(capacity, `${limitsNothing} To limit what it takes, give its flow a max_flow.`);
    // Full tables often give every asset one unit.
    else if (asset.get(initial_units) > 0 && asset === asset.history[0]) asset.note(initial_units, limitsNothing);
  },
});
