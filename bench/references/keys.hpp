// The functions of src/workloads/keys.ts.
#include <cstdint>
#include <vector>

using Keys = std::vector<uint32_t>;

inline uint32_t scramble(uint32_t x) {
  x = (x ^ (x >> 16)) * 0x85ebca6b;
  x = (x ^ (x >> 13)) * 0xc2b2ae35;
  return x ^ (x >> 16);
}

inline int choose(int i, int n) { return (scramble(~i) >> 1) % n; }

template <class F> Keys list(int length, F indexAt) {
  Keys keys(length);
  for (int i = 0; i < length; i++) keys[i] = scramble(indexAt(i) + 1);
  return keys;
}
