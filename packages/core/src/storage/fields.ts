// The two sections that follow the header if the value is a struct: a length, and a text of that
// length with the name and the type of each field. Together they take a multiple of 8 bytes.
import { decode, encode, findFault, MAX_BYTES_PER_UNIT } from '../bytes/utf8.js';
import type { Struct } from '../struct/struct.js';
import { CHECKSUM_SIZE, viewOf } from './format.js';
import type { Inspector, Sealer } from './header.js';

const HEAD_SIZE = 4 + CHECKSUM_SIZE;

/** 32 fields take less, with names of 100 characters of 4 bytes each. */
const MAX_TEXT = 2 ** 14;

/** The bytes of the second section. */
const sectionSize = (text: number): number => 8 * Math.ceil((text + CHECKSUM_SIZE) / 8);

/** The first way in which the fields of some data are not those of a class. */
function differenceOf(found: readonly string[], wanted: readonly string[]): string {
  const typesOf = (fields: readonly string[]) =>
    new Map(fields.map((field) => field.split('=') as [string, string]));
  const [theirs, ours] = [typesOf(found), typesOf(wanted)];
  for (const [name, type] of ours) {
    if (!theirs.has(name)) return `it has no field ${name}`;
    if (theirs.get(name) !== type) return `its field ${name} is ${theirs.get(name)}, not ${type}`;
  }
  const extra = [...theirs.keys()].find((name) => !ours.has(name));
  return extra ? `the class has no field ${extra}` : 'its fields are in another order';
}

/** Writes and checks those sections, for one struct. */
export class StoredFields {
  /** The bytes of both. */
  readonly length: number;
  private readonly text: Uint8Array;
  private readonly struct: Struct;

  constructor(struct: Struct) {
    this.struct = struct;
    const bytes = new Uint8Array(MAX_BYTES_PER_UNIT * struct.range.length);
    this.text = bytes.subarray(0, encode(struct.range, 0, bytes, 0));
    this.length = HEAD_SIZE + sectionSize(this.text.length);
  }

  /** Fills in `length` bytes, which are zeros, and returns them. */
  write(bytes: Uint8Array, sealer: Sealer): Uint8Array {
    viewOf(bytes).setUint32(0, this.text.length, true);
    sealer.seal(bytes.subarray(0, HEAD_SIZE));
    bytes.set(this.text, HEAD_SIZE);
    sealer.seal(bytes.subarray(HEAD_SIZE));
    return bytes;
  }

  /** Yields the length of each section in turn, and is given its bytes. It throws unless they have these fields. */
  *check(inspector: Inspector): Generator<number, void, Uint8Array> {
    const length = viewOf(inspector.unseal(yield HEAD_SIZE)).getUint32(0, true);
    if (length > MAX_TEXT) throw inspector.damaged(`the fields claim ${length} bytes`);
    const bytes = inspector.unseal(yield sectionSize(length));
    const text = findFault(bytes, 0, length, false) < 0 ? decode(viewOf(bytes), 0, length) : '';
    const { range } = this.struct;
    if (text === range) return;
    const found = text.split(',');
    if (!found.every((field) => /^[^=\0- ]+=\w+$/.test(field)))
      throw inspector.damaged('the fields make no sense');
    throw inspector.wrongType(
      `holds the struct ${text}, not ${range}: ${differenceOf(found, range.split(','))}`,
    );
  }

  /** The same, with a function that gives the next so many bytes. */
  checkFrom(inspector: Inspector, take: (length: number) => Uint8Array): void {
    const sections = this.check(inspector);
    for (let next = sections.next(); !next.done;) next = sections.next(take(next.value));
  }

  /** Gives each NaN in some rows the one pattern that the format has, since engines do not keep its bits. */
  settle(rows: ArrayBufferView): void {
    const view = viewOf(rows);
    const { fields, size } = this.struct;
    let offset = 0;
    for (const { type, Column } of fields) {
      if (type.name === 'Float') {
        for (let at = offset; at < view.byteLength; at += size)
          if (Number.isNaN(view.getFloat32(at, true))) view.setUint32(at, 0x7fc00000, true);
      } else if (type.name === 'Double') {
        for (let at = offset; at < view.byteLength; at += size)
          if (Number.isNaN(view.getFloat64(at, true))) view.setBigUint64(at, 0x7ff8n << 48n, true);
      }
      offset += Column.BYTES_PER_ELEMENT;
    }
  }
}
