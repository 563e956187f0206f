package dev.bodkin.explain;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Puts traces into the player. The user's text enters only as JSON in which no tag can begin. */
final class Page {
  private Page() {}

  static String of(List<Trace> traces) {
    // The data goes in last, so that nothing in it is taken for a placeholder.
    return resource("page.html")
        .replace("{{style}}", resource("page.css"))
        .replace("{{script}}", resource("figures.js") + resource("player.js"))
        .replace("{{data}}", JsonForm.write(traces.stream().map(Page::data).toList()));
  }

  private static Map<String, Object> data(Trace trace) {
    Recorder recorded = trace.recorded;
    Map<String, Object> data = JsonForm.of(trace);
    data.put("title", recorded.lesson.title);
    data.put("preparation", recorded.lesson.preparation);
    data.put("worst", recorded.lesson.costs.worst());
    data.put("code", recorded.lesson.code);
    data.put("settings", recorded.settings());
    data.put("summary", TextForm.summary(trace));
    Map<String, String> glyphs = new LinkedHashMap<>();
    for (int character : recorded.problem.characters()) {
      glyphs.put(Character.toString(character), Glyphs.of(character));
    }
    data.put("glyphs", glyphs);
    if (recorded instanceof HashRecorder hashes) {
      data.put("hashes", hashes.hashesById());
    }
    return data;
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
