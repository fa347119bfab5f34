let tables: Int32Array | undefined;

/** Eight tables: the `n`th gives the remainder of a byte that is followed by `n` zero bytes. */
function makeTables(): Int32Array {
  const made = new Int32Array(8 * 256);
  for (let i = 0; i < made.length; i++) {
    let crc = i < 256 ? i : made[i - 256]!;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    made[i] = crc;
  }
  return made;
}

/** The CRC-32 of zlib and PNG. `previous` is that of the bytes before these. */
export function crc32(bytes: Uint8Array, previous: number): number {
  const t = (tables ??= makeTables());
  const whole = bytes.length - (bytes.length % 8);
  let crc = byEights(t, new DataView(bytes.buffer, bytes.byteOffset, whole), ~previous);
  for (let at = whole; at < bytes.length; at++) crc = (crc >>> 8) ^ t[(crc ^ bytes[at]!) & 255]!;
  return ~crc >>> 0;
}

function byEights(t: Int32Array, view: DataView, crc: number): number {
  for (let at = 0, end = view.byteLength; at < end; at += 8) {
    const a = crc ^ view.getInt32(at, true);
    const b = view.getInt32(at + 4, true);
    crc =
      t[1792 | (a & 255)]! ^
      t[1536 | ((a >>> 8) & 255)]! ^
      t[1280 | ((a >>> 16) & 255)]! ^
      t[1024 | (a >>> 24)]!;
    crc ^=
      t[768 | (b & 255)]! ^
      t[512 | ((b >>> 8) & 255)]! ^
      t[256 | ((b >>> 16) & 255)]! ^
      t[b >>> 24]!;
  }
  return crc;
}
