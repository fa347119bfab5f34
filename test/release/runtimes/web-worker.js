import { attach, IntIntHashMap } from '@unboxed/int';

self.onmessage = ({ data: handle }) => {
  const map = attach(IntIntHashMap, handle);
  try {
    map.set(7, 0);
  } catch (error) {
    self.postMessage([map.get(7), error.name]);
  }
};
