// Strings as UTF-8. A lone surrogate, which UTF-8 has no bytes for, takes the three that its number
// would: that is WTF-8. `TextEncoder` and `TextDecoder` would turn it into U+FFFD, and so make two
// strings one key.

/** No code unit takes more bytes. A pair of them takes four. */
export const MAX_BYTES_PER_UNIT = 3;

/** `String.fromCharCode` is given at most about so many arguments. */
const PIECE = 4096;

/** Writes the code units of `text` from `from` on, at `at`. Returns where the bytes end. */
export function encode(text: string, from: number, bytes: Uint8Array, at: number): number {
  for (let i = from; i < text.length; i++) {
    let code = text.charCodeAt(i);
    if (code < 0x80) {
      bytes[at++] = code;
      continue;
    }
    if (code < 0x800) {
      bytes[at++] = 0xc0 | (code >> 6);
    } else {
      if (code >> 10 === 0xd800 >> 10) code = text.codePointAt(i)!;
      if (code < 0x10000) {
        bytes[at++] = 0xe0 | (code >> 12);
      } else {
        i++;
        bytes[at++] = 0xf0 | (code >> 18);
        bytes[at++] = 0x80 | ((code >> 12) & 0x3f);
      }
      bytes[at++] = 0x80 | ((code >> 6) & 0x3f);
    }
    bytes[at++] = 0x80 | (code & 0x3f);
  }
  return at;
}

/** The string that `encode` gave these bytes for. */
export function decode(view: DataView, start: number, end: number): string {
  let text = '';
  for (let at = start; at < end;) {
    const units: number[] = [];
    while (at < end && units.length < PIECE) {
      let code = view.getUint8(at++);
      if (code >= 0x80) {
        const more = Math.clz32(~code << 24) - 1;
        code &= 0x3f >> more;
        for (let i = 0; i < more; i++) code = (code << 6) | (view.getUint8(at++) & 0x3f);
      }
      if (code < 0x10000) units.push(code);
      else units.push(0xd800 | ((code - 0x10000) >> 10), 0xdc00 | (code & 0x3ff));
    }
    text += String.fromCharCode(...units);
  }
  return text;
}

/**
 * Where the first sequence begins that is not UTF-8, or -1. The rules are those of table 3-7 of the
 * Unicode Standard: no sequence is cut short, longer than it need be, or beyond U+10FFFF.
 *
 * @param allowsSurrogates Whether it may be any output of `encode`. That has no surrogates in pairs.
 */
export function findFault(
  bytes: Uint8Array,
  start: number,
  end: number,
  allowsSurrogates: boolean,
): number {
  let afterHighSurrogate = -1;
  for (let at = start; at < end;) {
    const lead = bytes[at]!;
    if (lead < 0x80) {
      at++;
      continue;
    }
    const next = at + (lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4);
    if (lead < 0xc2 || lead > 0xf4 || next > end) return at;
    for (let i = at + 1; i < next; i++) if (bytes[i]! >> 6 !== 2) return at;

    const second = bytes[at + 1]!;
    if (
      lead === 0xe0 ? second < 0xa0 : lead === 0xf0 ? second < 0x90 : lead === 0xf4 && second > 0x8f
    )
      return at;
    if (lead === 0xed && second >= 0xa0) {
      if (!allowsSurrogates || (second >= 0xb0 && at === afterHighSurrogate)) return at;
      if (second < 0xb0) afterHighSurrogate = next;
    }
    at = next;
  }
  return -1;
}
