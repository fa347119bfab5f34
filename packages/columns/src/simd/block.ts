// Where tables lie. Every WebAssembly memory reserves gigabytes of addresses, so only a large table
// has a workspace to itself. Small ones take turns in one that they share. When that is full they all
// move out, each to a plain buffer, and each moves back in when it is next used. So a table that is
// dropped needs no closing: its workspace or its buffer is collected with it.
import { host } from '@unboxed/core/internal';
import { BUCKET, TABLES } from './layout.js';
import { Workspace } from './workspace.js';

/** The most bytes of a small table. */
const SMALL = 2 ** 19;

/** The size of the shared workspace, which is kept for good. All the blocks of one call fit in it. */
const SHARED = 22 * SMALL;

/** A weak reference holds on until the program next yields, so none is made to more than this. */
const MAX_SPARE = 2 ** 27;

/** A new workspace is at least this many times as large as its block, up to a size that any machine can promise. */
const HEADROOM = 4;
const MAX_ROOMY = 2 ** 28;

/** The most bytes that a table may have: WebAssembly can address 4 GiB. */
export const MAX_BYTES: number = 2 ** 32 - TABLES;

let shared: Workspace | undefined;

/** The blocks in the shared workspace are a list, by address. This is its end. */
let last: Block | undefined;

/** Fresh pages can be half the time of a large call, so the next reuses them if they are still there. */
let spares: { deref(): Workspace | undefined }[] = [];

let accelerated: boolean | undefined;

/** Whether WebAssembly SIMD can be used here. Without it the answers are the same, and slower. */
export function isAccelerated(): boolean {
  // It is tried only once, since a content policy may report each refusal.
  try {
    accelerated ??= !!(shared = new Workspace(SHARED));
  } catch {
    accelerated = false;
  }
  return accelerated;
}

/** A workspace for a batch that needs no table, if there can be one. */
export const anyWorkspace = (): Workspace | undefined => (isAccelerated() ? shared : undefined);

/** Takes the largest spare workspace, if it has so many bytes. */
function takeSpare(bytes: number): Workspace | undefined {
  const sizeOf = (spare?: (typeof spares)[number]): number => spare?.deref()?.byteLength ?? 0;
  spares = spares.filter(sizeOf).sort((a, b) => sizeOf(a) - sizeOf(b));
  if (sizeOf(spares.at(-1)) >= bytes) return spares.pop()!.deref();
  // The new workspace takes the place of one that is too small.
  spares.pop();
  return undefined;
}

/** The memory of one table, or of one ledger. There can be none unless `isAccelerated`. */
export class Block {
  /** Where the block is, once it has been opened and until another is. */
  workspace: Workspace = shared!;
  address: number = 0;
  byteLength: number = 0;

  private isResident: boolean = false;
  private before: Block | undefined = undefined;
  private after: Block | undefined = undefined;
  /** A small block's bytes, unless it has moved in and been changed. */
  private copy: Uint8Array | undefined = undefined;

  /** A block that `isReusable` beyond one call takes no spare workspace, which may be far too large. */
  constructor(private readonly isReusable: boolean) {}

  /** Brings the block into a workspace, to be read or also `changed`. */
  open(changed: boolean): Workspace {
    if (this.copy && !this.isResident) {
      this.moveIn(this.byteLength);
      this.workspace.bytes.set(this.copy, this.address);
    }
    if (changed) this.copy = undefined;
    return this.workspace;
  }

  /**
   * Gives an open block another length. It keeps its first bytes, and may have anything in the rest.
   * Throws `Unavailable`, and changes nothing, if there is no memory for that.
   */
  resize(length: number, kept: number): void {
    const byteLength = Math.ceil(length / BUCKET) * BUCKET;
    const { workspace, address } = this;
    const isShared = workspace === shared;
    const isLast = !isShared || (byteLength <= SMALL && last === this);
    if (!isLast || address + byteLength > workspace.byteLength) {
      const bytes = kept > 0 ? workspace.bytes.subarray(address, address + kept) : undefined;
      if (isShared && byteLength <= SMALL) this.moveIn(byteLength);
      else this.moveApart(byteLength);
      if (bytes) this.workspace.bytes.set(bytes, this.address);
    }
    this.byteLength = byteLength;
  }

  /** Releases the memory, for another table to use. */
  release(): void {
    const { workspace } = this;
    if (workspace === shared) this.leave();
    else if (workspace.byteLength <= MAX_SPARE && host.WeakRef)
      spares.push(new host.WeakRef(workspace));
  }

  private leave(): void {
    if (!this.isResident) return;
    this.isResident = false;
    if (this.before) this.before.after = this.after;
    if (this.after) this.after.before = this.before;
    else last = this.before;
    this.before = this.after = undefined;
  }

  /** Takes room after the last resident. No byte of the workspace changes. */
  private moveIn(byteLength: number): void {
    let address = last ? last.address + last.byteLength : TABLES;
    if (address + byteLength > SHARED) {
      // Every copy is made before any block leaves, since an allocation may fail.
      for (let block = last; block; block = block.before)
        if (block !== this) block.copy ??= block.bytesNow();
      while (last) last.leave();
      address = TABLES;
    }
    this.leave();
    this.before = last;
    if (last) last.after = this;
    last = this; // eslint-disable-line @typescript-eslint/no-this-alias
    this.isResident = true;
    this.address = address;
  }

  private bytesNow(): Uint8Array {
    return this.workspace.bytes.slice(this.address, this.address + this.byteLength);
  }

  private moveApart(byteLength: number): void {
    const bytes = TABLES + byteLength;
    // Pages that are never touched cost nothing, so it has room to grow where it is.
    const roomy = 2 ** Math.ceil(Math.log2(HEADROOM * bytes));
    const size = Math.max(Math.min(roomy, this.isReusable ? MAX_ROOMY : MAX_SPARE), bytes);
    this.workspace = (this.isReusable ? undefined : takeSpare(bytes)) ?? new Workspace(size);
    this.leave();
    this.address = TABLES;
  }
}
