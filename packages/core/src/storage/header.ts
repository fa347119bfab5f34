// The header that all stored data begins with, and the running checksum that ends each section.
import { type Schema, typesOf } from '../classes/schema.js';
import { crc32 } from './crc32.js';
import {
  CHECKSUM_SIZE,
  HEADER,
  MAGIC,
  STORED_KINDS,
  type StoredKind,
  VERSION,
  versionFor,
  viewOf,
} from './format.js';
import { FormatError, type FormatErrorCode } from './format-error.js';

const KINDS = Object.keys(STORED_KINDS);

/** Whether data of some kind is read where it lies, by `open`. */
const isOpened = (kind: string): boolean => kind.startsWith('static');

const ascii = (text: string): number[] => Array.from(text, (letter) => letter.charCodeAt(0));

/** Finishes the sections of some data, in order. */
export class Sealer {
  private checksum = 0;

  /** Fills in the first section, which is zeros. */
  writeHeader(bytes: Uint8Array, kind: StoredKind, schema: Schema, count: number): void {
    const view = viewOf(bytes);
    bytes.set(ascii(MAGIC));
    view.setUint16(HEADER.version, versionFor(kind, schema), true);
    view.setUint16(HEADER.kind, KINDS.indexOf(kind) + 1, true);
    view.setUint32(HEADER.count, count, true);
    bytes.subarray(HEADER.types, HEADER.checksum).set(ascii(typesOf(schema)));
    this.seal(bytes);
  }

  /** Writes the running checksum into the last bytes of a section. */
  seal(section: Uint8Array): void {
    const end = section.length - CHECKSUM_SIZE;
    this.checksum = crc32(section.subarray(0, end), this.checksum);
    viewOf(section).setUint32(end, this.checksum, true);
  }
}

/** Checks the sections of some data, in order, for the class that has this name and schema, and is stored as this kind. */
export class Inspector {
  /** Another kind whose data the class can load. */
  alsoReads: StoredKind | undefined;
  /** The kind that the header names, once that has been read. */
  found: string | undefined;
  private checksum = 0;
  private offset = 0;
  private readonly owner: string;
  private readonly kind: StoredKind;
  private readonly schema: Schema;

  constructor(owner: string, kind: StoredKind, schema: Schema) {
    this.owner = owner;
    this.kind = kind;
    this.schema = schema;
  }

  checkMagic(bytes: Uint8Array): void {
    if (String.fromCharCode(...bytes.subarray(0, MAGIC.length)) === MAGIC) return;
    throw this.fault(
      'not-unboxed',
      `is not a stored collection, or is damaged: it does not begin with ${MAGIC}`,
    );
  }

  /** A section without its checksum, if that is right. */
  unseal(section: Uint8Array): Uint8Array {
    const content = section.subarray(0, section.length - CHECKSUM_SIZE);
    this.checksum = crc32(content, this.checksum);
    this.offset += section.length;
    if (viewOf(section).getUint32(content.length, true) !== this.checksum)
      throw this.damaged('a checksum is wrong');
    return content;
  }

  /** Checks the first section, and returns the number of entries that it claims. */
  readHeader(section: Uint8Array): number {
    const { kind: own, schema } = this;
    const header = this.unseal(section);
    const view = viewOf(header);
    const version = view.getUint16(HEADER.version, true);
    if (version > VERSION)
      throw this.fault(
        'newer-version',
        `is in format version ${version}, and this release reads up to ${VERSION}; upgrade it`,
      );
    const kind = KINDS[view.getUint16(HEADER.kind, true) - 1];
    const types = String.fromCharCode(...header.subarray(HEADER.types)).replace(/\0+$/, '');
    if (version === 0 || !kind || !/^[\w,:]+$/.test(types))
      throw this.damaged('the header makes no sense');
    const [found, wanted] = [`${kind} of ${types}`, `${own} of ${typesOf(schema)}`];
    this.found = kind;
    if (found !== wanted && found !== `${this.alsoReads} of ${typesOf(schema)}`) {
      const call = isOpened(kind) ? 'the open of its static class' : 'deserialize';
      const advice = isOpened(kind) === isOpened(own) ? '' : `; use ${call}`;
      throw this.wrongType(`holds a ${found}, not a ${wanted}${advice}`);
    }
    if (version < versionFor(own, schema))
      throw this.damaged(`version ${version} has no ${version < STORED_KINDS[own] ? kind : types}`);
    return Number(view.getBigUint64(HEADER.count, true));
  }

  damaged(why: string): FormatError {
    return this.fault('damaged', `is damaged before byte ${this.offset}: ${why}`);
  }

  wrongType(what: string): FormatError {
    return this.fault('wrong-type', what);
  }

  duplicate(): FormatError {
    return this.fault('duplicate-key', `has a duplicate key before byte ${this.offset}`);
  }

  cutShort(length: number): FormatError {
    return this.fault('cut-short', `is cut short, after ${length} bytes`);
  }

  trailingBytes(): FormatError {
    return this.fault('trailing-bytes', 'is followed by more bytes');
  }

  private fault(code: FormatErrorCode, what: string): FormatError {
    return new FormatError(code, `${this.owner}: the data ${what}`);
  }
}
