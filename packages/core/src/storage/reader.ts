import { badArgument } from '../checks/errors.js';
import { checkAttached } from '../platform/typed-arrays.js';
import { asBytes } from './format.js';
import type { Parser } from './parser.js';

/** Cuts chunks of any size into the sections that a parser asks for. */
export class Reader {
  private readonly sections: Generator<number, void, Uint8Array>;
  private wanted: IteratorResult<number, void>;
  /** The start of a section that has not all arrived: a copy, as a source may reuse its chunks. */
  private partial = new Uint8Array(0);
  private filled = 0;
  private readonly owner: string;
  private readonly parser: Parser;

  constructor(owner: string, parser: Parser) {
    this.owner = owner;
    this.parser = parser;
    this.sections = parser.sections();
    this.wanted = this.sections.next();
  }

  push(input: unknown): void {
    checkAttached(this.owner, 'the data', input);
    let chunk = asBytes(input);
    if (!chunk) throw badArgument(this.owner, 'the data', 'a Uint8Array or an ArrayBuffer', input);
    this.parser.received += chunk.length;
    while (chunk.length > 0) {
      if (this.wanted.done) throw this.parser.inspector.trailingBytes();
      const length = this.wanted.value;
      const part: Uint8Array = chunk.subarray(0, length - this.filled);
      chunk = chunk.subarray(part.length);
      const section = part.length === length ? part : this.collect(part, length);
      if (section.length < length) return;
      this.filled = 0;
      this.wanted = this.sections.next(section);
    }
  }

  /** Reads all the bytes that there are. */
  pushAll(input: unknown): void {
    this.parser.isAllReceived = true;
    this.push(input);
    this.end();
  }

  /** Throws unless the collection is whole. */
  end(): void {
    if (!this.wanted.done) throw this.parser.inspector.cutShort(this.parser.received);
  }

  /** Adds to the partial section, and returns it. It grows with what arrives, not with what is claimed. */
  private collect(part: Uint8Array, length: number): Uint8Array {
    const end = this.filled + part.length;
    if (end > this.partial.length) {
      const larger = new Uint8Array(Math.min(2 * end, length));
      larger.set(this.partial.subarray(0, this.filled));
      this.partial = larger;
    }
    this.partial.set(part, this.filled);
    this.filled = end;
    return this.partial.subarray(0, end);
  }
}
