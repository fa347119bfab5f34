import { same } from './assert.js';
import { compareKeys } from './order.js';

const [WIDTH, FEWEST, PAGE] = [64, 16, 4096];

/** Checks the shape of a B+tree, and its keys against its bounds. Returns its number of levels. */
export function checkTree(c) {
  const tree = c._tree;
  const { leaves, branches } = tree;
  const keyIn = (page, at) =>
    Object.keys(page)
      .filter((name) => name.startsWith('keys'))
      .map((name) => page[name][at]);
  const top = keyIn(branches.bounds, WIDTH * tree.root + branches.sizes[tree.root] - 1);
  const order = [];
  const depths = new Set();
  let [reached, floor] = [0, undefined];

  function visit(child, up, bound, depth) {
    const [nodes, node] = child < 0 ? [branches, ~child] : [leaves, child];
    const [size, start] = [nodes.sizes[node], WIDTH * node];
    const keyAt = (offset) =>
      child < 0
        ? keyIn(branches.bounds, start + offset)
        : keyIn(leaves.pages[Math.floor(start / PAGE)], (start % PAGE) + offset);
    same([node < nodes.count, nodes.ups[node]], [true, up], "a node's slot in its parent");
    const isLast = child === tree.last;
    const fewest = up < 0 ? 1 : isLast ? +(leaves.count > 1) : FEWEST;
    same(size >= fewest && size <= WIDTH, true, `a node of ${size}`);
    for (let offset = size; offset < WIDTH; offset++)
      if (compareKeys(keyAt(offset), top) !== 0) same(keyAt(offset), top, 'an unused slot');
    if (child >= 0) {
      order.push(node);
      depths.add(depth);
      for (let offset = 0; offset < size; floor = keyAt(offset++))
        if (floor && compareKeys(floor, keyAt(offset)) >= 0) same(floor, 'less', 'keys ascend');
      same(!floor || compareKeys(floor, bound) <= 0, true, 'a key within its bound');
      floor = bound;
      return size;
    }
    reached++;
    same(keyAt(size - 1), bound, "a branch's last bound");
    let weight = 0;
    for (let offset = 0; offset < size; offset++) {
      const slot = start + offset;
      const found = visit(branches.children[slot], slot, keyAt(offset), depth + 1);
      same(branches.weights[slot], found, 'a weight');
      weight += found;
    }
    return weight;
  }

  same(visit(~tree.root, -1, top, 1), c.size, 'the entries of the tree');
  same([order.length, reached], [leaves.count, branches.count], 'the nodes in use');
  same([order[0], order.at(-1), depths.size], [tree.first, tree.last, 1], 'ends and depth');
  return [...depths][0];
}

/** Whether a sorted collection has a tree. */
export const hasTree = (c) => c._tree.leaves.count > 0;

export function checkSorted(subject, c) {
  if (hasTree(c)) checkTree(c);
  const keys = [...c.keys()].map(subject.unpack);
  keys.forEach((key, index) => {
    same(c.indexOf(...key), index, 'the index of a key');
    if (index > 0) same(compareKeys(keys[index - 1], key), -1, 'keys ascend, with NaN last');
  });
}
