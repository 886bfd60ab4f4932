import { messageOf, readAs } from "../faults.ts";
import { bufferOf, concat, startsWith } from "../files.ts";
import { checkBytes, LIMITS } from "../limits.ts";

/** Deflate packs no tighter. A larger stated size is the tail of a file that was cut short. */
const BEST_RATIO = 1032;

export function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  return readAs("a gzip file", async () => {
    if (!startsWith(bytes, [0x1f, 0x8b])) throw new Error("it does not start like one");
    // The size that the file states wraps around at 4 GiB, so what comes out is counted as well.
    const stated = new DataView(bufferOf(bytes.subarray(-4))).getUint32(0, true);
    if (stated <= bytes.length * BEST_RATIO) checkBytes(stated, LIMITS.unpackedBytes, "unpacks to");
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of unpack(bytes)) {
      size += chunk.length;
      checkBytes(size, LIMITS.unpackedBytes, "unpacks to");
      chunks.push(chunk);
    }
    return concat(chunks);
  });
}

/** bgzip, pigz and `cat a.gz b.gz` write several members. zlib reads them all; the web's stream refuses the second. */
async function* unpack(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  const zlib = globalThis.process?.getBuiltinModule?.("zlib");
  if (zlib) return yield* zlib.createGunzip({ chunkSize: 2 ** 18 }).end(bytes);
  const reader = new Blob([bufferOf(bytes)]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } catch (thrown) {
    throw new Error(`${messageOf(thrown)}; a browser reads only gzip files of one member`, { cause: thrown });
  }
}
