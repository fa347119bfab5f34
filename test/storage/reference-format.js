// A writer that follows docs/format.md, and shares no code with the library.
import { crc32 } from 'node:zlib';

export const uint32s = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer);

export function header({ version = 1, kind = 1, count, types = 'Int:Int' }) {
  const bytes = Buffer.alloc(60);
  bytes.write('UNBX');
  bytes.writeUInt16LE(version, 4);
  bytes.writeUInt16LE(kind, 6);
  bytes.writeBigUInt64LE(BigInt(count), 8);
  bytes.write(types, 16);
  return bytes;
}

/** The two sections of a block. */
export const block = (count, payload) => [uint32s(count, payload.length), payload];

/** Joins sections, each followed by the checksum of all sections so far. */
export function seal(...sections) {
  let checksum = 0;
  return Buffer.concat(
    sections.flatMap((section) => [section, uint32s((checksum = crc32(section, checksum)))]),
  );
}

/** The sections of valid bytes, without their checksums. */
export function unseal(input) {
  const bytes = Buffer.from(input);
  const sections = [bytes.subarray(0, 60)];
  for (let at = 64; at < bytes.length; at += 16 + bytes.readUInt32LE(at + 4)) {
    sections.push(
      bytes.subarray(at, at + 8),
      bytes.subarray(at + 12, at + 12 + bytes.readUInt32LE(at + 4)),
    );
  }
  return sections;
}
