import { compareKeys } from './order.js';

/** What a collection should hold: a built-in `Map` from each key's id to its entry. */
export class Model {
  #entries = new Map();
  #subject;

  constructor(subject) {
    this.#subject = subject;
  }

  get size() {
    return this.#entries.size;
  }

  has(key) {
    return this.#entries.has(this.#subject.id(key));
  }

  get(key) {
    return this.#entries.get(this.#subject.id(key))?.value;
  }

  /** Returns the value as it is stored. */
  set(key, input) {
    const value = this.#subject.value?.stored(input);
    this.#entries.set(this.#subject.id(key), { key: this.#subject.stored(key), value });
    return value;
  }

  getOrInsert(key, value) {
    return this.has(key) ? this.get(key) : this.set(key, value);
  }

  delete(key) {
    return this.#entries.delete(this.#subject.id(key));
  }

  /** Returns whether the key is present. */
  moveToEnd(key) {
    const id = this.#subject.id(key);
    const entry = this.#entries.get(id);
    return this.#entries.delete(id) && !!this.#entries.set(id, entry);
  }

  deleteIf(test) {
    return this.keys().filter((key) => test(key) && this.delete(key)).length;
  }

  clear() {
    this.#entries.clear();
  }

  #inOrder() {
    const entries = [...this.#entries.values()];
    return this.#subject.isSorted ? entries.sort((a, b) => compareKeys(a.key, b.key)) : entries;
  }

  keys() {
    return this.#inOrder().map(({ key }) => key);
  }

  values() {
    return this.#inOrder().map(({ value }) => value);
  }
}
