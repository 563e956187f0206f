package dev.bodkin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Reads searchers that release 0.1.0 wrote, one for each option. The files are never written again.
 * For a new option, add a sample and run {@link #main} on the jar of the first release that has it.
 */
class ReleasedSearchersTest {
  private static final Path FOLDER = Path.of("src/test/resources/dev/bodkin/released");
  private static final List<String> PATTERNS = List.of("log", "logger", "ogg", "é", "log", "мир");
  private static final String TEXT = "logger LOG log-in catalog É é Мир мир";
  private static final RollingHash HASH = RollingHash.of(256, 101);

  static Map<String, Object> samples() {
    Map<String, Object> samples = new TreeMap<>();
    add(samples, "default", text(), bytes());
    add(samples, "ignore-case", text().ignoreCase(), bytes().ignoreCase());
    add(samples, "whole-words", text().wholeWords(), bytes().wholeWords());
    add(samples, "own-words", text().wholeWords(c -> c == '-'), bytes().wholeWords(c -> c == '-'));
    add(samples, "one-hash", text().rollingHash(HASH), bytes().rollingHash(HASH));
    RollingHash other = RollingHash.of(10, 13);
    add(samples, "two-hashes", text().rollingHash(HASH, other), bytes().rollingHash(HASH, other));
    add(samples, "empty", TextSearcher.builder(), ByteSearcher.builder());
    samples.put("bytes-ignore-ascii-case", bytes().ignoreAsciiCase().build());
    for (MatchKind kind : List.of(MatchKind.LEFTMOST_FIRST, MatchKind.LEFTMOST_LONGEST)) {
      add(samples, kind.name(), text().matchKind(kind), bytes().matchKind(kind));
    }
    for (String name : List.of("NAIVE", "RABIN_KARP", "KMP", "Z", "AHO_CORASICK")) {
      Algorithm algorithm = Algorithm.valueOf(name);
      add(samples, name, text().algorithm(algorithm), bytes().algorithm(algorithm));
    }
    return samples;
  }

  static Set<String> names() {
    return samples().keySet();
  }

  @ParameterizedTest
  @MethodSource("names")
  void aReleasedSearcherOpensWhole(String name) throws Exception {
    Object read;
    try (ObjectInputStream in =
        new ObjectInputStream(Files.newInputStream(FOLDER.resolve(name + ".ser")))) {
      read = in.readObject();
    }
    assertThat(matches(read)).isEqualTo(Files.readString(FOLDER.resolve(name + ".txt")));
    // Equal forms show that the options which change no match are kept too.
    assertThat(SerialFormTest.write(read)).isEqualTo(SerialFormTest.write(samples().get(name)));
  }

  /** Writes the samples that have no file yet, each with its matches. */
  public static void main(String[] arguments) throws IOException {
    for (Map.Entry<String, Object> sample : samples().entrySet()) {
      Path file = FOLDER.resolve(sample.getKey() + ".ser");
      if (!Files.exists(file)) {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
          out.writeObject(sample.getValue());
        }
        Files.writeString(FOLDER.resolve(sample.getKey() + ".txt"), matches(sample.getValue()));
      }
    }
  }

  private static String matches(Object searcher) {
    return (searcher instanceof TextSearcher text
            ? text.findAll(TEXT)
            : ((ByteSearcher) searcher).findAll(TEXT.getBytes(UTF_8)))
        + "\n";
  }

  private static void add(
      Map<String, Object> samples,
      String name,
      TextSearcher.Builder text,
      ByteSearcher.Builder bytes) {
    samples.put("text-" + name, text.build());
    samples.put("bytes-" + name, bytes.build());
  }

  private static TextSearcher.Builder text() {
    return TextSearcher.builder().addAll(PATTERNS);
  }

  private static ByteSearcher.Builder bytes() {
    return ByteSearcher.builder().addAll(PATTERNS);
  }
}
