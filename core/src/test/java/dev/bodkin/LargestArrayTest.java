package dev.bodkin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** Searches the end of the longest array there is, where an index that steps on overflows. */
class LargestArrayTest {
  @Test
  void everyPathReachesTheLastByte() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-Xmx3g",
                "-XX:+UseG1GC",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName())
            .redirectErrorStream(true)
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
      assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo("ok");
    } finally {
      process.destroyForcibly();
    }
  }

  static final class Child {
    public static void main(String[] arguments) {
      byte[] bytes = new byte[Integer.MAX_VALUE - 2];
      int end = bytes.length;
      System.arraycopy("keyboards".getBytes(UTF_8), 0, bytes, end - 9, 9);
      List<String> all = List.of("keyboards", "mouse", "screens", "cable", "plug", "adapter");
      for (int size : new int[] {1, 2, 6}) {
        ByteSearcher.Builder builder = ByteSearcher.builder().addAll(all.subList(0, size));
        for (ByteSearcher searcher : List.of(builder.build(), builder.ignoreCase().build())) {
          for (int length : new int[] {9, 20, 100, 400, 401, 700, 20_000}) {
            int from = end - length;
            if (searcher.indexOf(bytes, from, end) != end - 9
                || searcher.count(bytes, from, end) != 1
                || searcher.findAll(bytes, from, end).size() != 1
                || searcher.contains(bytes, from, end - 1)
                || searcher.contains(bytes, end, end)) {
              throw new AssertionError(searcher + " in the last " + length);
            }
          }
        }
      }
      System.out.print("ok");
    }
  }
}
