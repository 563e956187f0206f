package dev.bodkin;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds a searcher's own figures to the arrays that can be reached from it. */
class MemoryUseTest {
  private static final Map<Class<?>, Integer> WIDTHS =
      Map.of(
          byte.class,
          1,
          boolean.class,
          1,
          char.class,
          2,
          int.class,
          4,
          long.class,
          8,
          double.class,
          8);

  private static List<String> drawn(int count, int length, String alphabet) {
    Random random = new Random(count);
    List<String> patterns = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      patterns.add(
          new String(
              random.ints(length, 0, alphabet.length()).map(alphabet::charAt).toArray(),
              0,
              length));
    }
    return patterns;
  }

  @Test
  void noTextMakesASearcherGrowOutOfProportion() throws ReflectiveOperationException {
    List<String> keys =
        drawn(490, 40, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");
    keys.add("00000000");
    TextSearcher searcher = TextSearcher.builder().addAll(keys).build();
    long before = reachable(searcher);
    searcher.warmUp();
    assertThat(searcher.count("0".repeat(1 << 20))).isEqualTo((1 << 20) - 7);
    assertThat(reachable(searcher) - before).isBetween(100_000L, 32L * 490 * 40 + 400_000);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 9, ab",
    "1, 30000, ab",
    "5, 4, abcd",
    "400, 3, abcdefghijklmnop",
    "300, 70, ACGT",
    "2000, 6, абвгдежз",
    "3000, 2, 中文字典網絡安全密碼時間",
    "60000, 12, abcdefgh"
  })
  void theFiguresHoldThroughEveryUse(int count, int length, String alphabet)
      throws ReflectiveOperationException {
    List<String> patterns = drawn(count, length, alphabet);
    String text = drawn(1, 200_000, alphabet).get(0);
    for (Algorithm algorithm : Algorithm.values()) {
      for (boolean ignoreCase : List.of(false, true)) {
        TextSearcher.Builder builder = TextSearcher.builder().addAll(patterns).algorithm(algorithm);
        TextSearcher searcher = (ignoreCase ? builder.ignoreCase() : builder).build();
        long atMost = searcher.memory().atMost();
        for (int pass = 0; pass < (algorithm == Algorithm.AUTO ? 12 : 0); pass++) {
          searcher.count(text);
          searcher.contains(text.substring(0, 300));
          assertThat(searcher.memory().now()).isLessThanOrEqualTo(atMost);
        }
        searcher.lookUp(patterns.get(0));
        searcher.warmUp();
        long held = reachable(searcher);
        assertThat(searcher.memory().atMost()).isEqualTo(atMost).isGreaterThanOrEqualTo(held);
        assertThat(searcher.memory().now())
            .as("%s", searcher)
            .isBetween(held * 9 / 10, Math.min(atMost, 4 * held + 10_000));
      }
    }
  }

  private static long reachable(Object root) throws ReflectiveOperationException {
    return reachable(root, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static long reachable(Object object, Set<Object> seen)
      throws ReflectiveOperationException {
    if (object == null || object instanceof Enum || !seen.add(object)) {
      return 0;
    } else if (object instanceof String text) {
      return text.length();
    } else if (object.getClass().isArray() && !(object instanceof Object[])) {
      return 16 + (long) Array.getLength(object) * WIDTHS.get(object.getClass().getComponentType());
    }
    long sum = 0;
    for (Object part : partsOf(object)) {
      sum += reachable(part, seen);
    }
    return sum;
  }

  private static Collection<?> partsOf(Object object) throws ReflectiveOperationException {
    List<Object> parts = new ArrayList<>();
    if (object instanceof Object[] array) {
      Collections.addAll(parts, array);
    } else if (object instanceof Collection<?> collection) {
      parts.addAll(collection);
    }
    for (Class<?> type = object.getClass();
        type.getName().startsWith("dev.bodkin");
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
          field.setAccessible(true);
          parts.add(field.get(object));
        }
      }
    }
    return parts;
  }
}
