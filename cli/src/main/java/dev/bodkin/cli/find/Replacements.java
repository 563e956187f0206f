package dev.bodkin.cli.find;

import dev.bodkin.cli.console.Console;
import dev.bodkin.input.encoding.Insertion;
import dev.bodkin.input.encoding.LegacyGuess;
import dev.bodkin.input.stream.Bytes;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;

/** What {@code --redact} or {@code --substitute} writes for each id, in a file's own encoding. */
final class Replacements {
  private final Patterns patterns;
  private final Console console;

  /** As UTF-8, or as given if nothing is decoded: one for all patterns, or one for each. */
  private final List<byte[]> given;

  private final boolean ascii;
  private boolean warned;

  Replacements(Settings settings, Patterns patterns, Console console) {
    this.patterns = patterns;
    this.console = console;
    given = settings.redaction != null ? List.of(settings.redaction) : patterns.substitutes();
    ascii = !settings.decodes() || given.stream().allMatch(Replacements::isAscii);
  }

  private static boolean isAscii(byte[] text) {
    return Bytes.findNonAscii(text, 0, text.length) == text.length;
  }

  /** Tells whether they are the same in UTF-8 and in Windows-1252. */
  boolean areAscii() {
    return ascii;
  }

  /** Returns them for a file whose encoding is known, or throws if that lacks a character. */
  IntFunction<byte[]> in(Charset charset) throws IOException {
    Insertion insertion = new Insertion(charset);
    byte[][] encoded = new byte[given.size()][];
    for (int index = 0; index < encoded.length; index++) {
      String text = new String(given.get(index), StandardCharsets.UTF_8);
      if (!insertion.canEncode(text)) {
        throw new IOException("the replacement '" + text + "' cannot be written in " + charset);
      }
      encoded[index] = insertion.encode(text);
    }
    return id -> encoded[indexOf(id)];
  }

  /** Returns them for a file that is UTF-8, unless it turns out to be Windows-1252. */
  IntFunction<byte[]> in(LegacyGuess guess) throws IOException {
    if (ascii) {
      return id -> given.get(indexOf(id));
    }
    Insertion legacy = new Insertion(Charset.forName("windows-1252"));
    return id ->
        guess.isWindows1252() ? inLegacy(given.get(indexOf(id)), legacy) : given.get(indexOf(id));
  }

  /** A guess is no reason to stop, so what that encoding lacks stays UTF-8. */
  private byte[] inLegacy(byte[] utf8, Insertion legacy) {
    String text = new String(utf8, StandardCharsets.UTF_8);
    if (legacy.canEncode(text)) {
      return legacy.encode(text);
    }
    if (!warned) {
      warned = true;
      console.note("warning: Windows-1252 lacks '" + text + "', so that is written as UTF-8");
    }
    return utf8;
  }

  private int indexOf(int id) {
    return given.size() == 1 ? 0 : patterns.listed(id);
  }
}
