import type { Tables } from "@tulipa-ts/model";
import { energyHandled } from "./energy-handled.ts";
import { append } from "./groups.ts";
import type { ReportData, SeriesPack } from "./page-data.ts";
import { SeriesPool } from "./series-pool.ts";
import { assetSources, reserveSources, type Source, sourcesOf } from "./series-sources.ts";

type Network = Pick<ReportData, "assets" | "flows" | "flowEnergy" | "geography">;

/** Base 64 writes the 4 bytes of a number as 16/3 characters. */
const CHARACTERS_PER_NUMBER = 16 / 3;

/**
 * The time series that fit in `characters`. An asset comes with all that its charts show, for the whole horizon, or
 * not at all: a stack that lacked a flow, or a duration curve that lacked a period, would mislead.
 */
export function packSeries(tables: Tables, network: Network, characters: number): SeriesPack {
  const pool = new SeriesPool(Math.floor(characters / CHARACTERS_PER_NUMBER));
  const reserves = byName(reserveSources(tables));
  const assets = sourcesByAsset(byName(assetSources(tables)), network);
  const omitted = [...reserves, ...assets].filter(([, sources]) => !pool.add(sources)).map(([name]) => name);
  // Only the map shows these, and it does without them if they do not all fit.
  if (network.geography) pool.add(sourcesOf(tables, "loading"));
  return { series: pool.series, pool: base64(new Uint8Array(pool.numbers.buffer)), omitted };
}

function byName(sources: readonly Source[]): Map<string, Source[]> {
  const named = new Map<string, Source[]>();
  for (const source of sources) for (const name of source.key) append(named, name, source);
  return named;
}

/** Each asset's own series and the levels of the stores beside it, the assets that handle most energy first. */
function sourcesByAsset(own: Map<string, Source[]>, { assets, flows, flowEnergy }: Network): [string, Source[]][] {
  const shown = new Map(assets.map(({ asset }) => [asset, [...(own.get(asset) ?? [])]]));
  const levels = (asset: string): Source[] => own.get(asset)?.filter(({ quantity }) => /level/.test(quantity)) ?? [];
  const stores = new Set(assets.filter(({ type }) => type === "storage").map(({ asset }) => asset));
  for (const { from_asset, to_asset } of flows) {
    if (stores.has(to_asset)) shown.get(from_asset)?.push(...levels(to_asset));
    if (stores.has(from_asset)) shown.get(to_asset)?.push(...levels(from_asset));
  }
  const handled = energyHandled(flowEnergy);
  return [...shown].sort(([a], [b]) => (handled.get(b) ?? 0) - (handled.get(a) ?? 0));
}

const DIGITS = new TextEncoder().encode("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");

/** Without padding. `Buffer` is Node's alone, and `btoa` needs the bytes as a string first, which is slower. */
function base64(bytes: Uint8Array): string {
  const padded = new Uint8Array(bytes.length + 2);
  padded.set(bytes);
  const digits = new Uint8Array(Math.ceil(bytes.length / 3) * 4);
  for (let from = 0, to = 0; from < bytes.length; from += 3, to += 4) {
    const bits = (padded[from] << 16) | (padded[from + 1] << 8) | padded[from + 2];
    digits[to] = DIGITS[bits >> 18];
    digits[to + 1] = DIGITS[(bits >> 12) & 63];
    digits[to + 2] = DIGITS[(bits >> 6) & 63];
    digits[to + 3] = DIGITS[bits & 63];
  }
  return new TextDecoder().decode(digits.subarray(0, Math.ceil((bytes.length * 4) / 3)));
}
