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
    const column = [capacity, initial_units].find((one) => asset.get(one) > 0 && Number.isFinite(asset.get(one)));
    if (!column) return;
    asset.warn(
      column,
      `This limits nothing, since ${asset} is a ${asset.type} and so has no capacity. To limit what it takes, give its flow a max_flow.`,
    );
  },
});
