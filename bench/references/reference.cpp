// The steps of src/workloads/hash/table.ts, on the same keys, for boost::unordered_flat_map.
#include "keys.hpp"
#include "timing.hpp"
#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdint>
#include <iostream>
#include <vector>

using Table = boost::unordered_flat_map<uint32_t, uint32_t>;
constexpr int MIN_ENTRIES = 200000, LOOKUPS = 400000, DRAWS = 3;

uint32_t lookUp(const Table &map, const Keys &keys) {
  uint32_t sum = 0;
  for (uint32_t key : keys) {
    if (auto found = map.find(key); found != map.end()) sum += found->second;
  }
  return sum;
}

void pass(int size) {
  int count = (MIN_ENTRIES + size - 1) / size, total = count * size, draws = DRAWS * size;
  auto reordered = [&](int i) { return i - i % size + int(i % size * 179424673LL % size); };
  Keys present = list(total, [](int i) { return i; });
  Keys hits = list(LOOKUPS, [&](int i) { return choose(i, size); });
  Keys misses = list(LOOKUPS, [&](int i) { return total + i; });
  Keys mixed = list(LOOKUPS, [&](int i) { return int32_t(scramble(i)) < 0 ? choose(i, size) : total + i; });
  Keys arriving = list(total, [&](int i) { return total + i; });
  Keys drawn = list(DRAWS * total, [&](int i) { return i / draws * size + choose(i, size); });
  Keys leaving = list(total, reordered);
  Keys last = list(total, [&](int i) { return total + reordered(i); });
  std::vector<Table> maps(count), presized(count), counts(count);

  // Runs `step` `length` times on each map, with the position in the map and in all.
  auto each = [&](std::vector<Table> &tables, int length, auto step) {
    int sizes = 0;
    for (int m = 0; m < count; m++) {
      for (int i = 0; i < length; i++) step(tables[m], i, m * length + i);
      sizes += tables[m].size();
    }
    return sizes;
  };
  auto insert = [&](Table &map, int i, int at) { map[present[at]] = i + 1; };
  // Looks up each key that the maps hold.
  auto warm = [&](const Keys &held) {
    volatile uint32_t sink;
    each(maps, size, [&](Table &map, int, int at) { sink = map.find(held[at])->second; });
  };

  timed('{', "insert", total, [&] { return each(maps, size, insert); });
  timed(',', "hit", LOOKUPS, [&] { return lookUp(maps[0], hits); }, 3);
  timed(',', "miss", LOOKUPS, [&] { return lookUp(maps[0], misses); }, 3);
  timed(',', "half hits", LOOKUPS, [&] { return lookUp(maps[0], mixed); }, 3);
  warm(leaving);
  timed(',', "churn", 2 * total, [&] {
    return each(maps, size, [&](Table &map, int, int at) {
      map.erase(leaving[at]);
      map[arriving[at]] = 1;
    });
  });
  warm(last);
  timed(',', "delete", total, [&] {
    return each(maps, size, [&](Table &map, int, int at) { map.erase(last[at]); });
  });
  timed(',', "insert presized", total, [&] {
    for (Table &map : presized) map.reserve(size);
    return each(presized, size, insert);
  });
  timed(',', "count", DRAWS * total, [&] {
    return each(counts, draws, [&](Table &map, int, int at) { map[drawn[at]]++; });
  });
  std::cout << '}' << std::endl;
}

int main() {
  for (int size; std::cin >> size;) pass(size);
}
