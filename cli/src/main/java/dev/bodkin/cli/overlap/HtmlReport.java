package dev.bodkin.cli.overlap;

import dev.bodkin.cli.console.Json;
import dev.bodkin.input.source.OsString;
import dev.bodkin.overlap.Document;
import dev.bodkin.overlap.Pair;
import dev.bodkin.overlap.Passage;
import dev.bodkin.overlap.Share;
import dev.bodkin.overlap.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * A page that needs no other file. Each document is in it once, as JSON, and the page's script
 * draws a pair when it is chosen. So the size follows the text, and none of the text is markup.
 */
final class HtmlReport {
  private static final String MARK = "<meta name=\"generator\" content=\"bodkin overlap\">";
  private static final int HEAD = 512;

  private final Writer writer;
  private final Map<Document, Integer> numbers = new LinkedHashMap<>();

  private HtmlReport(Writer writer) {
    this.writer = writer;
  }

  /** Tells whether a file is the report of an earlier run. */
  static boolean isReport(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1).contains(MARK);
    }
  }

  static void write(Outcome outcome, Writer writer) throws IOException {
    String page =
        resource("report.html")
            .replace("/*STYLE*/", resource("report.css"))
            .replace("/*SCRIPT*/", resource("report.js"));
    String slot = "/*DATA*/";
    writer.write(page.substring(0, page.indexOf(slot)));
    new HtmlReport(writer).writeData(outcome);
    writer.write(page.substring(page.indexOf(slot) + slot.length()));
  }

  private void writeData(Outcome outcome) throws IOException {
    List<Skipped> skipped = new ArrayList<>(outcome.unreadable());
    skipped.addAll(outcome.tooShort());
    writer.write("{\"summary\":" + quote(outcome.summary()));
    writeList(
        "skipped", skipped, file -> "[" + name(file.name()) + "," + quote(file.cause()) + "]");
    writeList("totals", outcome.report().totals(), HtmlReport::total);
    writeList("pairs", outcome.report().pairs(), this::pair);
    writeList(
        "documents",
        numbers.keySet(),
        document ->
            "{\"name\":" + name(document.name()) + ",\"text\":" + quote(document.text()) + "}");
    writer.write("}");
  }

  private <T> void writeList(String key, Iterable<T> items, Function<T, String> json)
      throws IOException {
    writer.write(",\n\"" + key + "\":[");
    String separator = "";
    for (T item : items) {
      writer.write(separator + json.apply(item));
      separator = ",\n";
    }
    writer.write("]");
  }

  private static String total(Share share) {
    return "[" + name(share.document().name()) + "," + counts(share) + "]";
  }

  private String pair(Pair pair) {
    StringJoiner passages = new StringJoiner(",", "[", "]");
    for (Passage passage : pair.passages()) {
      passages.add(
          List.of(passage.a().start(), passage.a().end(), passage.b().start(), passage.b().end())
              .toString());
    }
    return "["
        + side(pair.a(), pair.matchesInA())
        + ","
        + side(pair.b(), pair.matchesInB())
        + ","
        + pair.longest()
        + ","
        + passages
        + "]";
  }

  private String side(Share share, List<Span> matches) {
    StringJoiner edges = new StringJoiner(",", "[", "]");
    matches.forEach(match -> edges.add(match.start() + "," + match.end()));
    numbers.putIfAbsent(share.document(), numbers.size());
    return "[" + numbers.get(share.document()) + "," + counts(share) + "," + edges + "]";
  }

  private static String counts(Share share) {
    return share.sharedWords() + "," + share.words();
  }

  private static String name(String name) {
    return quote(OsString.printable(name));
  }

  /** With no {@code <} in it, a string cannot end the script element that it is in. */
  private static String quote(String text) {
    return Json.quote(text).replace("<", "\\u003c");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
