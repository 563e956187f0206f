package dev.bodkin.cli.find;

import dev.bodkin.cli.VectorModule;
import dev.bodkin.cli.command.Arguments;
import dev.bodkin.cli.command.Command;
import dev.bodkin.cli.console.Console;
import dev.bodkin.input.Reading;
import dev.bodkin.input.Stored;
import dev.bodkin.input.encoding.Encoding;
import dev.bodkin.input.encoding.FromCharset;
import dev.bodkin.input.encoding.LegacyGuess;
import dev.bodkin.input.encoding.OffsetMap;
import dev.bodkin.input.encoding.Repair;
import dev.bodkin.input.encoding.TextFormat;
import dev.bodkin.input.source.Source;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;

/** A run with {@code --redact} or {@code --substitute}: copies the files one after another. */
final class Rewrite {
  private final Settings settings;
  private final Patterns patterns;
  private final Arguments arguments;
  private final Console console;
  private final Reading reading;
  private final Replacements replacements;
  private final Reporter reporter;
  private long searched;

  Rewrite(
      Settings settings, Patterns patterns, Arguments arguments, Console console, Reading reading) {
    this.settings = settings;
    this.patterns = patterns;
    this.arguments = arguments;
    this.console = console;
    this.reading = reading;
    replacements = new Replacements(settings, patterns, console);
    reporter = new Reporter(settings, patterns, arguments, console, 1);
  }

  /** Returns the exit status. */
  int run(List<String> files) {
    if (patterns.size() == 0) {
      console.note("warning: there is no pattern, so nothing is replaced");
    }
    String list = patterns.repairedFile();
    if (list != null) {
      reporter.noteRepair(list);
    }
    Object outputFile = FileTasks.outputFile();
    int status = Command.FOUND;
    for (String name : files.isEmpty() ? List.of("-") : files) {
      try {
        Source source = Source.of(name, console.in());
        if (outputFile != null && outputFile.equals(source.identity())) {
          throw new IOException("input file is also the output");
        }
        copy(source);
      } catch (IOException e) {
        reporter.fail(name.equals("-") ? Source.STANDARD_INPUT : name, e);
        status = Command.ERROR;
      }
    }
    return status;
  }

  private void copy(Source source) throws IOException {
    try (Stored stored = Stored.open(source, reading)) {
      if (stored.bytes().startsWith('P', 'K', 3, 4)
          || stored.bytes().startsWith('%', 'P', 'D', 'F', '-')) {
        console.error(
            "warning: "
                + source.name()
                + " is a zip or PDF file; what is compressed inside it is not replaced");
      }
      TextFormat format = stored.format();
      Charset charset = format.charset();
      OffsetMap offsets = new OffsetMap(format.markLength());
      Repair repair = new Repair(offsets);
      LegacyGuess guess = guessFor(source, format);
      List<Track> tracks = new ArrayList<>();
      boolean repairs = charset == null && settings.decodes() && needsRepair();
      if (charset != null) {
        tracks.add(
            new Track(
                patterns.searcher,
                new FromCharset(charset, offsets),
                offsets,
                replacements.in(charset)));
      } else if (repairs) {
        tracks.add(new Track(patterns.searcher, repair, offsets, replacements.in(guess)));
      }
      if (tracks.isEmpty() || isAmbiguous(format)) {
        tracks.add(
            new Track(
                patterns.searcher,
                null,
                new OffsetMap(format.markLength()),
                replacements.in(guess)));
      }
      boolean guessing = charset == null && !replacements.areAscii();
      boolean prompt =
          !source.isRegular()
              || console.terminals().out()
              || arguments.has(FindFlags.LINE_BUFFERED);
      FileRewriter.Observer observer =
          (bytes, from, to) -> {
            countSearched(to - from, source);
            if (guessing) {
              guess.observe(bytes, from, to);
            }
          };
      new FileRewriter(tracks, settings, console.out())
          .copy(stored.bytes(), format.markLength(), observer, prompt);
      // If the file is in some other encoding, these patterns have been missed.
      if (repair.strays() > 0 && patterns.hasNonAscii() && !format.binary()) {
        reporter.noteRepair(source.name());
      }
    }
  }

  /**
   * In binary data a byte-order mark may be an accident, and a stray byte next to a word need not
   * be a letter. So that is searched as it is, too.
   */
  private boolean isAmbiguous(TextFormat format) {
    return format.binary()
        && settings.encoding instanceof Encoding.Auto
        && (format.charset() != null || settings.wholeWords);
  }

  private boolean needsRepair() {
    return patterns.hasNonAscii() || settings.wholeWords || settings.wholeLines;
  }

  /** A file on disk is read ahead, so that its first replacement is written as its last is. */
  private LegacyGuess guessFor(Source source, TextFormat format) throws IOException {
    LegacyGuess guess = new LegacyGuess();
    if (source.isRegular() && format.charset() == null && !replacements.areAscii()) {
      try (Stored ahead = Stored.open(source, reading)) {
        byte[] bytes = new byte[64 << 10];
        for (int count; !guess.isSettled() && (count = ahead.bytes().read(bytes)) >= 0; ) {
          guess.observe(bytes, 0, count);
        }
      }
    }
    return guess;
  }

  private void countSearched(int bytes, Source source) {
    searched += bytes;
    if (Math.max(searched, source.size()) >= VectorModule.WORTHWHILE) {
      VectorModule.load();
    }
  }
}
