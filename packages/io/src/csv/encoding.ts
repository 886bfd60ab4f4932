import type { Fault } from "@tulipa-ts/model";
import { refuse, warning } from "../faults.ts";
import { concat, startsWith } from "../files.ts";

const CHUNK = 2 ** 24;
const SNIFFED = 4096;
const SAVE_AS_UTF8 = 'Save it as "CSV UTF-8".';

/** The text of a file as UTF-8 without a byte-order mark, whatever it was saved in. */
export function toUtf8(bytes: Uint8Array): { bytes: Uint8Array; faults: Fault[] } {
  if (startsWith(bytes, [0x50, 0x4b, 3, 4]) || startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) {
    refuse(`The file is a workbook or a zip file under another name. Give it its own extension.`);
  }
  if (startsWith(bytes, [0xff, 0xfe, 0, 0]) || startsWith(bytes, [0, 0, 0xfe, 0xff])) {
    refuse(`The file is in UTF-32. ${SAVE_AS_UTF8}`);
  }
  const wide = utf16Of(bytes);
  const text = wide ? transcode(bytes, wide) : bytes;
  if (!text) refuse(`The file starts as UTF-16 but is cut short or damaged. ${SAVE_AS_UTF8}`);
  if (text.subarray(0, SNIFFED).includes(0)) refuse("The file is not text.");
  let start = 0;
  while (startsWith(text.subarray(start), [0xef, 0xbb, 0xbf])) start += 3;
  const body = text.subarray(start);
  return isAscii(body) || transcode(body, "utf-8") ? { bytes: body, faults: [] } : fromCodePage(body);
}

/** The text of a file, whatever it was saved in. */
export const readText = (bytes: Uint8Array): string => new TextDecoder().decode(toUtf8(bytes).bytes);

/** Without a byte-order mark, UTF-16 shows by the zero in every other byte of digits and delimiters. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  const head = bytes.subarray(0, SNIFFED);
  const zeros = (parity: number): number => head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > head.length / 4) return "utf-16le";
  return zeros(0) > head.length / 4 ? "utf-16be" : undefined;
}

function isAscii(bytes: Uint8Array): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { length } = bytes;
  let bits = 0;
  let at = 0;
  for (; at + 4 <= length; at += 4) bits |= view.getInt32(at, true);
  for (; at < length; at++) bits |= view.getUint8(at);
  return (bits & 0x80808080) === 0;
}

/** `undefined` if the bytes are not in that encoding. In chunks, since a file can be longer than a string. */
function transcode(bytes: Uint8Array, encoding: string): Uint8Array | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const chunks: Uint8Array[] = [];
  try {
    for (let at = 0; at < bytes.length; at += CHUNK) {
      const text = decoder.decode(bytes.subarray(at, at + CHUNK), { stream: true });
      if (encoding !== "utf-8") chunks.push(new TextEncoder().encode(text));
    }
    decoder.decode();
  } catch {
    return undefined;
  }
  return encoding === "utf-8" ? bytes : concat(chunks);
}

/** A file does not say which code page it is in, so the warning shows what became of its first accented word. */
function fromCodePage(original: Uint8Array): { bytes: Uint8Array; faults: Fault[] } {
  const bytes = transcode(original, "windows-1252") ?? refuse(`The file's encoding is unknown. ${SAVE_AS_UTF8}`);
  const first = original.findIndex((byte) => byte > 0x7f);
  const row = original.subarray(0, first).reduce((line, byte) => line + Number(byte === 0x0a), 1);
  // In UTF-8, most accented Latin letters start with this byte. In a code page it is "Ã" before a symbol.
  if (original.some((byte, at) => byte === 0xc3 && (original[at + 1] as number) >> 6 === 2)) {
    refuse(`The file mixes UTF-8 with another encoding. Retype the accented names from row ${row} on.`);
  }
  const around = (start: number, end: number): string => new TextDecoder().decode(bytes.subarray(start, end));
  const before = /[^,;\t\r\n"]*$/.exec(around(Math.max(0, first - 40), first))?.[0];
  const value = `${before}${/^[^,;\t\r\n"]*/.exec(around(first, first + 40))?.[0]}`;
  const message = `The file is not UTF-8, and is read as Windows-1252. Is "${value}" spelled right? If not: ${SAVE_AS_UTF8}`;
  return { bytes, faults: [warning(message, { row, value })] };
}
