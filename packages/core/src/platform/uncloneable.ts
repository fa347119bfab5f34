/**
 * `structuredClone`, `postMessage` and `v8.serialize` copy an instance's fields and drop its class. They
 * throw at a symbol, and quote it, so every collection leads to this one before it leads to its entries.
 * Most have it in an object that they share, where it takes them no memory.
 */
export const UNCLONEABLE: symbol = Symbol(
  'an Unboxed collection: use clone(), serialize, share or transfer',
);
