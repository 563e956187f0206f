package dev.bodkin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import javax.swing.text.Segment;

/** Holds a searcher to the expected matches, with every verb and in every form of input. */
final class Forms {
  static final String MASK = "#";

  private Forms() {}

  /** Encodes as UTF-8. A lone surrogate becomes a malformed byte, which is its like among bytes. */
  static byte[] encode(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    text.codePoints()
        .forEach(
            c -> {
              if (Character.getType(c) == Character.SURROGATE) {
                bytes.write(
                    Character.isHighSurrogate((char) c) ? 0xFE : (c & 0xFF80) == 0xDC80 ? c : 0xFF);
              } else {
                bytes.writeBytes(Character.toString(c).getBytes(UTF_8));
              }
            });
    return bytes.toByteArray();
  }

  /** Decodes bytes, given as Latin-1 chars. {@link #encode} gives them back, malformed ones too. */
  static String decode(String latin1) {
    ByteBuffer bytes = ByteBuffer.wrap(latin1.getBytes(StandardCharsets.ISO_8859_1));
    CharBuffer text = CharBuffer.allocate(latin1.length());
    while (UTF_8.newDecoder().decode(bytes, text, true).isError()) {
      text.put((char) (0xDC00 | (bytes.get() & 0xFF)));
    }
    return text.flip().toString();
  }

  static List<Match> inBytes(List<Match> matches, String text) {
    int[] offsets = new int[text.length() + 1];
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int next = text.offsetByCodePoints(i, 1);
      offsets[next] = offsets[i] + encode(text.substring(i, next)).length;
    }
    return matches.stream()
        .map(m -> new Match(m.pattern(), offsets[(int) m.start()], offsets[(int) m.end()]))
        .toList();
  }

  static List<Match> shifted(List<Match> matches, long by) {
    return matches.stream().map(m -> new Match(m.pattern(), m.start() + by, m.end() + by)).toList();
  }

  static void check(
      TextSearcher searcher, String text, List<Match> expected, int readSize, String why)
      throws IOException {
    long first = expected.isEmpty() ? -1 : expected.get(0).start();
    assertEquals(expected, searcher.findAll(text), why);
    assertEquals(expected, searcher.stream(text).toList(), why);
    assertEquals(expected.size(), searcher.count(text), why);
    assertEquals(first, searcher.indexOf(text), why);
    assertEquals(first >= 0, searcher.contains(text), why);
    assertEquals(expected, searcher.findAll(text.toCharArray()), why);
    assertEquals(expected, searcher.findAll(new StringBuilder(text)), why);
    assertEquals(expected, searcher.findAll(new StringBuffer(text)), why);
    assertEquals(
        expected, searcher.findAll(CharBuffer.wrap("x" + text, 1, text.length() + 1)), why);
    char[] chars = text.toCharArray();
    assertEquals(expected, searcher.findAll(new Segment(chars, 0, chars.length)), why);

    // What surrounds a range would extend its matches, if it were looked at.
    String tripled = text + text + text;
    List<Match> inMiddle = shifted(expected, text.length());
    assertEquals(inMiddle, searcher.findAll(tripled, text.length(), 2 * text.length()), why);
    assertEquals(
        inMiddle, searcher.findAll(tripled.toCharArray(), text.length(), 2 * text.length()), why);

    long firstInMiddle = first < 0 ? -1 : first + text.length();
    for (CharSequence form : List.of(tripled, new StringBuilder(tripled), text + text)) {
      assertEquals(firstInMiddle, searcher.indexOf(form, text.length(), 2 * text.length()), why);
      assertEquals(first >= 0, searcher.contains(form, text.length(), 2 * text.length()), why);
      assertEquals(expected.size(), searcher.count(form, text.length(), 2 * text.length()), why);
    }

    assertEquals(expected, searcher.findAll(reader(text, readSize)), why);
    assertEquals(expected, searcher.stream(reader(text, readSize)).toList(), why);
    assertEquals(expected.size(), searcher.count(reader(text, readSize)), why);
    assertEquals(first, searcher.indexOf(reader(text, readSize)), why);
    assertEquals(first >= 0, searcher.contains(reader(text, readSize)), why);

    checkMatcher(searcher.matcher(text), expected, why);
    checkMatcher(
        searcher.matcher("").reset(tripled, text.length(), 2 * text.length()), inMiddle, why);
  }

  static void check(
      ByteSearcher searcher, byte[] bytes, List<Match> expected, int readSize, String why)
      throws IOException {
    long first = expected.isEmpty() ? -1 : expected.get(0).start();
    assertEquals(expected, searcher.findAll(bytes), why);
    assertEquals(expected, searcher.stream(bytes).toList(), why);
    assertEquals(expected.size(), searcher.count(bytes), why);
    assertEquals(first, searcher.indexOf(bytes), why);
    assertEquals(first >= 0, searcher.contains(bytes), why);

    int length = bytes.length;
    ByteBuffer heap = ByteBuffer.allocate(3 * length + 300).put(bytes).put(bytes).put(bytes);
    byte[] before = heap.array().clone();
    List<Match> inMiddle = shifted(expected, length);
    assertEquals(inMiddle, searcher.findAll(heap.array(), length, 2 * length), why);
    assertEquals(inMiddle, searcher.findAll(heap.position(length).limit(2 * length)), why);
    assertEquals(inMiddle, searcher.findAll(heap.asReadOnlyBuffer()), why);
    assertEquals(expected.size(), searcher.count(heap.array(), length, 2 * length), why);
    assertEquals(
        first < 0 ? -1 : first + length, searcher.indexOf(heap.array(), length, 2 * length), why);
    assertEquals(first >= 0, searcher.contains(Arrays.copyOf(bytes, length + 16), 0, length), why);
    assertEquals(expected, searcher.findAll(heap.slice()), why);
    assertEquals(
        expected, searcher.findAll(ByteBuffer.allocateDirect(length).put(bytes).flip()), why);
    assertArrayEquals(before, heap.array(), why);

    assertEquals(expected, searcher.findAll(stream(bytes, readSize)), why);
    assertEquals(expected, searcher.stream(stream(bytes, readSize)).toList(), why);
    assertEquals(expected.size(), searcher.count(stream(bytes, readSize)), why);
    assertEquals(first, searcher.indexOf(stream(bytes, readSize)), why);
    assertEquals(first >= 0, searcher.contains(stream(bytes, readSize)), why);

    checkMatcher(searcher.matcher(bytes), expected, why);
    checkMatcher(searcher.matcher(bytes).reset(heap.array(), length, 2 * length), inMiddle, why);
  }

  private static void checkMatcher(SearchMatcher<?> matcher, List<Match> expected, String why) {
    assertEquals(!expected.isEmpty(), matcher.findLast(), why);
    if (!expected.isEmpty()) {
      assertEquals(expected.get(expected.size() - 1), matcher.toMatch(), why);
    }
    assertEquals(List.of(), rest(matcher), why);
    assertEquals(expected, rest(matcher.reset()), why);
  }

  static List<Match> rest(SearchMatcher<?> matcher) {
    List<Match> matches = new ArrayList<>();
    while (matcher.find()) {
      matches.add(matcher.toMatch());
    }
    return matches;
  }

  static void checkReplace(
      TextSearcher searcher, String text, String expected, int readSize, String why)
      throws IOException {
    assertEquals(expected, searcher.replace(text, Oracle::label), why);
    StringWriter out = new StringWriter();
    searcher.replace(reader(text, readSize), out, Oracle::label);
    assertEquals(expected, out.toString(), why);
    assertEquals(expected, written(w -> searcher.replacing(w, Oracle::label), text, readSize), why);
  }

  static void checkRedact(
      TextSearcher searcher, String text, String expected, int readSize, String why)
      throws IOException {
    assertEquals(expected, searcher.redact(text, MASK), why);
    assertEquals(expected, written(out -> searcher.redacting(out, MASK), text, readSize), why);
  }

  static void checkRedact(
      ByteSearcher searcher, byte[] bytes, byte[] expected, int readSize, String why)
      throws IOException {
    assertArrayEquals(expected, searcher.redact(bytes, encode(MASK)), why);
    assertArrayEquals(
        expected, written(out -> searcher.redacting(out, encode(MASK)), bytes, readSize), why);
  }

  /** Writes pieces of all sizes up to one, so that blocks and the walk of a tail take turns. */
  private static String written(UnaryOperator<Writer> wrapping, String text, int most)
      throws IOException {
    StringWriter out = new StringWriter();
    Random random = new Random(most);
    try (Writer writer = wrapping.apply(out)) {
      for (int at = 0; at < text.length(); ) {
        int length = Math.min(text.length() - at, 1 + random.nextInt(most));
        writer.write(text, at, length);
        writer.flush();
        at += length;
      }
    }
    return out.toString();
  }

  private static byte[] written(UnaryOperator<OutputStream> wrapping, byte[] bytes, int most)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Random random = new Random(most);
    try (OutputStream stream = wrapping.apply(out)) {
      for (int at = 0; at < bytes.length; ) {
        int length = Math.min(bytes.length - at, 1 + random.nextInt(most));
        stream.write(bytes, at, length);
        stream.flush();
        at += length;
      }
    }
    return out.toByteArray();
  }

  static void checkReplace(
      ByteSearcher searcher, byte[] bytes, byte[] expected, int readSize, String why)
      throws IOException {
    assertArrayEquals(expected, searcher.replace(bytes, m -> encode(Oracle.label(m))), why);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    searcher.replace(stream(bytes, readSize), out, m -> encode(Oracle.label(m)));
    assertArrayEquals(expected, out.toByteArray(), why);
    assertArrayEquals(
        expected,
        written(o -> searcher.replacing(o, m -> encode(Oracle.label(m))), bytes, readSize),
        why);
  }

  static List<Match> pushed(TextSearcher searcher, String text, int split) {
    List<Match> matches = new ArrayList<>();
    TextFeed feed = searcher.feed((id, start, end) -> matches.add(new Match(id, start, end)));
    feed.push(text.substring(0, split));
    feed.push(text.toCharArray(), split, text.length());
    feed.finish();
    return matches;
  }

  static List<Match> pushed(ByteSearcher searcher, byte[] bytes, int split) {
    List<Match> matches = new ArrayList<>();
    ByteFeed feed = searcher.feed((id, start, end) -> matches.add(new Match(id, start, end)));
    feed.push(ByteBuffer.wrap(bytes, 0, split));
    feed.push(bytes, split, bytes.length);
    feed.finish();
    return matches;
  }

  static Reader reader(String text, int readSize) {
    return new StringReader(text) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, Math.min(length, readSize));
      }
    };
  }

  static InputStream stream(byte[] bytes, int readSize) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public int read(byte[] buffer, int offset, int length) {
        return super.read(buffer, offset, Math.min(length, readSize));
      }
    };
  }
}
