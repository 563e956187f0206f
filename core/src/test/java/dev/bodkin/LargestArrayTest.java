package dev.bodkin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.swing.text.Segment;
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
                || searcher.contains(bytes, end, end)
                || searcher.contains(bytes, from, Math.max(from, end - 20))
                || searcher.lookUp(bytes, end - 9, end) != 0
                || !reachesTheEnd(searcher.matcher(bytes), from, end)) {
              throw new AssertionError(searcher + " in the last " + length);
            }
          }
        }
      }
      bytes = null; // the string needs its room
      String text = " ".repeat(end - 9 - Long.BYTES);
      CharSequence endless = endingIn("keyboards", Integer.MAX_VALUE);
      for (int size : new int[] {1, 6}) {
        TextSearcher.Builder builder = TextSearcher.builder().addAll(all.subList(0, size));
        for (TextSearcher searcher : List.of(builder.build(), builder.ignoreCase().build())) {
          for (int length : new int[] {9, 400, 401, 20_000}) {
            int from = Integer.MAX_VALUE - length;
            if (searcher.indexOf(endless, from, Integer.MAX_VALUE) != Integer.MAX_VALUE - 9
                || searcher.count(endless, from, Integer.MAX_VALUE) != 1
                || !reachesTheEnd(searcher.matcher(endless), from, Integer.MAX_VALUE)
                || searcher.contains(text, text.length() - length, text.length())
                || searcher.count(text, text.length() - length, text.length()) != 0) {
              throw new AssertionError(searcher + " in the last " + length + " chars");
            }
          }
        }
      }
      System.out.print("ok");
    }

    private static boolean reachesTheEnd(SearchMatcher<?> matcher, int from, int end) {
      return matcher.find(from)
          && matcher.end() == end
          && !matcher.find()
          && matcher.findAt(end - 9)
          && !matcher.findAt(end)
          && matcher.findLast()
          && matcher.end() == end;
    }

    private static CharSequence endingIn(String last, int length) {
      return new Segment() {
        @Override
        public int length() {
          return length;
        }

        @Override
        public char charAt(int index) {
          return index < length - last.length()
              ? ' '
              : last.charAt(index - (length - last.length()));
        }
      };
    }
  }
}
