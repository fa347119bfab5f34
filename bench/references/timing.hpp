// Prints a step's time as a part of the line of JSON that the runner reads.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdint>
#include <iostream>

// Prints the fastest of `runs`. Of several, the first warms the caches for the others.
template <class F> void timed(char before, const char *metric, int operations, F work, int runs = 1) {
  double best = INFINITY;
  volatile int32_t check = 0;
  while (runs-- > 0) {
    auto start = std::chrono::steady_clock::now();
    check = work();
    std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
    best = std::min(best, time.count());
  }
  std::cout << before << '"' << metric << "\":{\"value\":" << best / operations
            << ",\"check\":" << check << '}';
}
