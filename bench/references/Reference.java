// The steps of src/workloads/hash/table.ts, on the same keys, for a JVM library named in the argument.
import com.carrotsearch.hppc.IntIntHashMap;
import gnu.trove.map.hash.TIntIntHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Scanner;
import java.util.StringJoiner;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

public class Reference {
  static final int MIN_ENTRIES = 200_000, LOOKUPS = 400_000, DRAWS = 3;

  /** A process uses one implementation, so the JIT inlines it. */
  interface Table {
    int size();
    int get(int key);
    void store(int key, int value);
    void delete(int key);
    void count(int key);
  }

  static final class Fastutil extends Int2IntOpenHashMap implements Table {
    Fastutil(int expected) { super(expected == 0 ? 16 : expected); }
    public void store(int key, int value) { put(key, value); }
    public void delete(int key) { remove(key); }
    public void count(int key) { addTo(key, 1); }
  }

  static final class Hppc extends IntIntHashMap implements Table {
    Hppc(int expected) { super(expected == 0 ? 4 : expected); }
    public void store(int key, int value) { put(key, value); }
    public void delete(int key) { remove(key); }
    public void count(int key) { addTo(key, 1); }
  }

  static final class Trove extends TIntIntHashMap implements Table {
    Trove(int expected) { super(expected == 0 ? 10 : expected); }
    public void store(int key, int value) { put(key, value); }
    public void delete(int key) { remove(key); }
    public void count(int key) { adjustOrPutValue(key, 1, 1); }
  }

  static int scramble(int x) {
    x = (x ^ (x >>> 16)) * 0x85ebca6b;
    x = (x ^ (x >>> 13)) * 0xc2b2ae35;
    return x ^ (x >>> 16);
  }

  static int choose(int i, int n) { return (scramble(~i) >>> 1) % n; }

  static int[] list(int length, IntUnaryOperator indexAt) {
    return IntStream.range(0, length).map(i -> scramble(indexAt.applyAsInt(i) + 1)).toArray();
  }

  static String timed(String metric, int operations, IntSupplier work) {
    long start = System.nanoTime();
    int check = work.getAsInt();
    return reading(metric, (double) (System.nanoTime() - start) / operations, check);
  }

  /** The fastest of three runs. The first warms the caches for the others. */
  static String fastest(String metric, int operations, IntSupplier work) {
    long best = Long.MAX_VALUE;
    int check = 0;
    for (int run = 0; run < 3; run++) {
      long start = System.nanoTime();
      check = work.getAsInt();
      best = Math.min(best, System.nanoTime() - start);
    }
    return reading(metric, (double) best / operations, check);
  }

  static String reading(String metric, double value, int check) {
    return "\"" + metric + "\":{\"value\":" + value + ",\"check\":" + check + "}";
  }

  /** Where warming leaves its sums, so that the JIT keeps the lookups. */
  static volatile int sink;

  /** Looks up each key that the maps hold. */
  static void warm(Table[] maps, int[] held) {
    int size = held.length / maps.length, sum = 0;
    for (int i = 0; i < held.length; i++) sum += maps[i / size].get(held[i]);
    sink = sum;
  }

  static int each(Table[] maps, IntConsumer step) {
    int sizes = 0;
    for (int m = 0; m < maps.length; m++) {
      step.accept(m);
      sizes += maps[m].size();
    }
    return sizes;
  }

  static Table fill(Table map, int[] keys, int start, int size) {
    for (int i = 0; i < size; i++) map.store(keys[start + i], i + 1);
    return map;
  }

  static int lookUp(Table map, int[] keys) {
    int sum = 0;
    for (int key : keys) sum += map.get(key);
    return sum;
  }

  static String pass(IntFunction<Table> create, int size) {
    Table[] maps = new Table[(MIN_ENTRIES + size - 1) / size];
    int total = maps.length * size, draws = DRAWS * size;
    IntUnaryOperator reordered = i -> i - i % size + (int) (i % size * 179424673L % size);
    int[] present = list(total, i -> i), hits = list(LOOKUPS, i -> choose(i, size));
    int[] misses = list(LOOKUPS, i -> total + i), arriving = list(total, i -> total + i);
    int[] drawn = list(DRAWS * total, i -> i / draws * size + choose(i, size));
    int[] leaving = list(total, reordered), last = list(total, i -> total + reordered.applyAsInt(i));
    int[] mixed = list(LOOKUPS, i -> scramble(i) < 0 ? choose(i, size) : total + i);

    StringJoiner pass = new StringJoiner(",", "{", "}");
    System.gc();
    pass.add(timed("insert", total, () -> each(maps, m -> maps[m] = fill(create.apply(0), present, m * size, size))));
    pass.add(fastest("hit", LOOKUPS, () -> lookUp(maps[0], hits)));
    pass.add(fastest("miss", LOOKUPS, () -> lookUp(maps[0], misses)));
    pass.add(fastest("half hits", LOOKUPS, () -> lookUp(maps[0], mixed)));
    warm(maps, leaving);
    pass.add(timed("churn", 2 * total, () -> each(maps, m -> {
      for (int i = m * size; i < (m + 1) * size; i++) {
        maps[m].delete(leaving[i]);
        maps[m].store(arriving[i], 1);
      }
    })));
    warm(maps, last);
    pass.add(timed("delete", total, () -> each(maps, m -> {
      for (int i = m * size; i < (m + 1) * size; i++) maps[m].delete(last[i]);
    })));
    System.gc();
    pass.add(timed("insert presized", total, () -> each(maps, m -> maps[m] = fill(create.apply(size), present, m * size, size))));
    System.gc();
    pass.add(timed("count", DRAWS * total, () -> each(maps, m -> {
      Table map = maps[m] = create.apply(0);
      for (int i = m * draws; i < (m + 1) * draws; i++) map.count(drawn[i]);
    })));
    return pass.toString();
  }

  public static void main(String[] args) {
    IntFunction<Table> create =
        args[0].equals("fastutil") ? Fastutil::new : args[0].equals("hppc") ? Hppc::new : Trove::new;
    for (Scanner input = new Scanner(System.in); input.hasNextInt(); ) {
      System.out.println(pass(create, input.nextInt()));
    }
  }
}
