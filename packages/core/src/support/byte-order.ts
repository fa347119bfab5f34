/** Which of the two 32-bit words of a 64-bit number is the low one: 0 on little-endian machines. */
export const LOW_WORD: number = new Uint8Array(new Uint16Array([256]).buffer)[0]!;
