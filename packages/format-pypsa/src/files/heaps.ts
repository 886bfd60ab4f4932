import { refuse } from "../network/network.ts";

/** "GCOL", version 1. */
const SIGNATURE = [0x47, 0x43, 0x4f, 0x4c, 1, 0, 0, 0];
/** Of a heap, and of each object in it. The size is in its second half. */
const HEADER = 16;

function isSound(view: DataView, start: number): boolean {
  const sizeAt = (at: number): number => Number(view.getBigUint64(at + 8, true));
  const end = start + HEADER <= view.byteLength ? start + sizeAt(start) : Infinity;
  if (end > view.byteLength) return false;
  let at = start + HEADER;
  while (at + HEADER <= end) {
    // Object 0 is the free space, which is all that is left.
    if (view.getUint16(at, true) === 0) return at + sizeAt(at) === end;
    at += HEADER + 8 * Math.ceil(sizeAt(at) / 8);
  }
  return at <= end;
}

/** HDF5 keeps texts in global heaps, which have no checksum. Its library trusts their sizes as it walks them. */
export function checkHeaps(bytes: Uint8Array): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = bytes.indexOf(SIGNATURE[0]); at >= 0; at = bytes.indexOf(SIGNATURE[0], at + 1)) {
    if (SIGNATURE.every((byte, index) => bytes[at + index] === byte) && !isSound(view, at))
      refuse(`The file is damaged or truncated: the texts at byte ${at} do not add up.`);
  }
}
