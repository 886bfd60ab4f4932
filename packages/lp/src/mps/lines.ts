import { MpsError } from "./error.ts";

const CHUNK_BYTES = 1 << 16;
const MAX_LINE_LENGTH = 1 << 16;
const MAX_UNPACKED_BYTES = 2 ** 32;

/** Bytes that are not valid in the encoding tried. */
export class EncodingError extends Error {}

/** The lines of a file, in batches, so that neither it nor its unpacked form need fit in one string. */
export async function* linesOf(source: Uint8Array | string, encoding: string): AsyncGenerator<string[]> {
  let rest = "";
  let count = 0;
  for await (const text of typeof source === "string" ? [source] : decode(unpack(source), encoding)) {
    // A carriage return at the very end may be half of a CRLF.
    const lines = (rest + text).split(/\r\n|\n|\r(?!$)/);
    rest = lines.pop() ?? "";
    count += lines.length;
    yield lines;
    if (rest.length > MAX_LINE_LENGTH) throw new MpsError("The line is too long for an MPS file.", count + 1);
  }
  if (rest !== "") yield [rest];
}

async function* decode(chunks: AsyncIterable<Uint8Array>, encoding: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(utf16Of(chunk) ?? encoding, { fatal: true });
    try {
      yield decoder.decode(chunk, { stream: true });
    } catch {
      throw new EncodingError();
    }
  }
}

function utf16Of([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return "utf-16be";
  return undefined;
}

async function* unpack(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
    return;
  }
  const chunks = gunzip(bytes);
  try {
    for (let total = 0; total <= MAX_UNPACKED_BYTES; ) {
      const { value } = await chunks.next().catch(() => {
        throw new MpsError("The gzip file is damaged or cut short.");
      });
      if (!value) return;
      total += value.length;
      yield value;
    }
    throw new MpsError("The file unpacks to more than the limit of 4 GiB.");
  } finally {
    await chunks.return(undefined);
  }
}

/** What is needed of Node, which a browser lacks. */
interface Host {
  readonly process?: {
    getBuiltinModule?(name: "zlib"): { createGunzip(): { end(bytes: Uint8Array): AsyncIterable<Uint8Array> } };
  };
}

/** From Node 24 on, the web's stream refuses a file of several members, as bgzip writes them. zlib reads them all. */
async function* gunzip(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  const zlib = (globalThis as Host).process?.getBuiltinModule?.("zlib");
  if (zlib) return yield* zlib.createGunzip().end(bytes);
  const reader = new Blob([bytes as BufferSource]).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}
