// The steps of src/workloads/sorted/map.ts, on the same Int keys, for absl::btree_map.
#include "keys.hpp"
#include "timing.hpp"
#include <absl/container/btree_map.h>

using Tree = absl::btree_map<int32_t, int32_t>;
constexpr int MIN_ENTRIES = 200000, LOOKUPS = 300000, RANGES = 2000, RANGE_LENGTH = 100;

void pass(int size) {
  int count = (MIN_ENTRIES + size - 1) / size, total = count * size;
  Keys present = list(total, [](int i) { return i; }), rising = present;
  for (auto start = rising.begin(); start != rising.end(); start += size)
    std::sort(start, start + size, std::less<int32_t>());
  Keys hits = list(LOOKUPS, [&](int i) { return choose(i, size); });
  Keys absent = list(LOOKUPS, [&](int i) { return total + i; });
  Keys leaving = list(total, [&](int i) { return i - i % size + int(i % size * 179424673LL % size); });
  std::vector<Tree> maps(count), others(count);
  const Tree &map = maps[0];

  // Runs `step` `size` times on each map, with the position in the map and in all.
  auto each = [&](std::vector<Tree> &trees, auto step) {
    int sizes = 0;
    for (int m = 0; m < count; m++) {
      for (int i = 0; i < size; i++) step(trees[m], i, m * size + i);
      sizes += trees[m].size();
    }
    return sizes;
  };
  auto lookUp = [&] {
    uint32_t sum = 0;
    for (int32_t key : hits) sum += map.find(key)->second;
    return sum;
  };
  auto roundUp = [&] {
    int found = 0;
    for (int32_t key : absent) {
      auto at = map.lower_bound(key);
      found += at != map.end() && at->first > key;
    }
    return found;
  };
  auto scan = [&] {
    uint32_t all = 0;
    for (int i = 0; i < 10 * RANGES; i++) {
      int start = choose(i, size - RANGE_LENGTH);
      uint32_t sum = 0;
      auto end = map.lower_bound(rising[start + RANGE_LENGTH]);
      for (auto at = map.lower_bound(rising[start]); at != end; ++at) sum += at->second;
      volatile uint32_t kept = sum;
      if (i < RANGES) all += kept;
    }
    return all;
  };

  timed('{', "insert", total, [&] {
    return each(maps, [&](Tree &tree, int i, int at) { tree[present[at]] = i + 1; });
  });
  timed(',', "get", LOOKUPS, lookUp, 3);
  timed(',', "ceilingKey", LOOKUPS, roundUp, 3);
  timed(',', "a range of 100", 10 * RANGES, scan, 3);
  timed(',', "delete", total, [&] {
    return each(maps, [&](Tree &tree, int, int at) { tree.erase(leaving[at]); });
  });
  timed(',', "rising keys", total, [&] {
    return each(others, [&](Tree &tree, int i, int at) { tree[rising[at]] = i + 1; });
  });
  std::cout << '}' << std::endl;
}

int main() {
  for (int size; std::cin >> size;) pass(size);
}
