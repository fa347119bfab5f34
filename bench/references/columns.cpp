// The steps of src/workloads/columns/typed.ts, on the same Int keys, for boost::unordered_flat_map.
#include "keys.hpp"
#include <boost/unordered/unordered_flat_map.hpp>
#include <boost/unordered/unordered_flat_set.hpp>
#include <chrono>
#include <cmath>
#include <iostream>
#include <numeric>
#include <string>

using Table = boost::unordered_flat_map<uint32_t, uint32_t>;

Table countBy(const Keys &keys) {
  Table counts;
  for (uint32_t key : keys) counts[key]++;
  return counts;
}

Keys factorize(const Keys &keys) {
  Table known;
  Keys codes(keys.size());
  for (size_t i = 0; i < keys.size(); i++)
    codes[i] = known.try_emplace(keys[i], known.size()).first->second;
  return codes;
}

std::vector<uint8_t> isIn(const Keys &keys, const Keys &members) {
  boost::unordered_flat_set<uint32_t> known(members.size());
  known.insert(members.begin(), members.end());
  std::vector<uint8_t> flags(keys.size());
  for (size_t i = 0; i < keys.size(); i++) flags[i] = known.contains(keys[i]);
  return flags;
}

Keys indexIn(const Keys &keys, const Keys &members) {
  Table known(members.size());
  for (size_t i = 0; i < members.size(); i++) known.try_emplace(members[i], i);
  Keys positions(keys.size());
  for (size_t i = 0; i < keys.size(); i++) {
    auto found = known.find(keys[i]);
    positions[i] = found == known.end() ? -1 : found->second;
  }
  return positions;
}

template <class T> uint32_t checkOf(const std::vector<T> &column) {
  return std::accumulate(column.begin(), column.end(), 0u);
}

uint32_t checkOf(const Table &counts) {
  uint32_t sum = 0;
  for (auto [key, count] : counts) sum += count * count;
  return sum;
}

// Prints the faster of a call and the same call again.
template <class F> void repeated(char &before, const std::string &metric, int rows, F call) {
  double best = INFINITY;
  int32_t check = 0;
  for (int run = 0; run < 2; run++) {
    auto start = std::chrono::steady_clock::now();
    auto result = call();
    std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    best = std::min(best, time.count());
    check = checkOf(result);
  }
  std::cout << before << '"' << metric << "\":{\"value\":" << best / rows << ",\"check\":" << check << '}';
  before = ',';
}

void pass(int rows) {
  using Case = std::pair<std::string, int>;
  auto drawn = [&](int distinct) { return list(rows, [&](int i) { return choose(i, distinct); }); };
  char before = '{';
  for (auto [label, distinct] : {Case{"100", 100}, {"10k", 10000}, {"100k", 100000}, {"1.2m", 1200000}}) {
    Keys keys = drawn(distinct);
    repeated(before, "countBy, " + label + " keys", rows, [&] { return countBy(keys); });
    repeated(before, "factorize, " + label + " keys", rows, [&] { return factorize(keys); });
  }
  for (auto [label, count] : {Case{"60k", 60000}, {"1m", 1000000}}) {
    Keys keys = drawn(2 * count), members = list(count, [](int i) { return 2 * i; });
    repeated(before, "isIn, " + label + " members", rows, [&] { return isIn(keys, members); });
    repeated(before, "indexIn, " + label + " members", rows, [&] { return indexIn(keys, members); });
  }
  std::cout << '}' << std::endl;
}

int main() {
  for (int rows; std::cin >> rows;) pass(rows);
}
