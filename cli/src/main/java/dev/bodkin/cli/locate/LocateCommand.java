package dev.bodkin.cli.locate;

import dev.bodkin.cli.command.Arguments;
import dev.bodkin.cli.command.Command;
import dev.bodkin.cli.command.Failure;
import dev.bodkin.cli.command.SharedFlags;
import dev.bodkin.cli.command.Usage;
import dev.bodkin.cli.console.Console;
import dev.bodkin.cli.console.OutputFile;
import dev.bodkin.cli.console.Progress;
import dev.bodkin.cli.parallel.OrderedPool;
import dev.bodkin.input.source.OsString;
import dev.bodkin.input.source.Source;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** {@code bodkin locate}: where motifs occur in sequences. */
public final class LocateCommand implements Command {
  @Override
  public Usage usage() {
    return LocateFlags.USAGE;
  }

  @Override
  public int run(Arguments arguments, Console console) {
    arguments.refuseTogether(LocateFlags.BED, LocateFlags.GTF);
    arguments.refuseTogether(
        LocateFlags.COUNT, LocateFlags.BED, LocateFlags.GTF, LocateFlags.SHOW_MISMATCHES);
    if (!arguments.has(LocateFlags.PATTERN, LocateFlags.FILE)) {
      throw new Failure(
          "locate needs -p or -f, as in 'bodkin locate -p GAATTC FILE'; see 'bodkin locate --help'");
    }
    List<String> files = arguments.operands().isEmpty() ? List.of("-") : arguments.operands();
    if (files.contains("-") && arguments.values(LocateFlags.FILE).contains("-")) {
      throw new Failure("standard input cannot hold both the patterns and the sequences");
    }
    MotifSet query = new MotifSet(arguments, console);
    List<Source> sources = sources(files, console);
    String out = arguments.value(LocateFlags.OUT_FILE).orElse("-");
    if (out.equals("-")) {
      search(
          arguments,
          sources,
          query,
          console,
          new OutputStreamWriter(console.out(), StandardCharsets.UTF_8));
      return FOUND;
    }
    checkOutput(out, files);
    checkOutput(out, arguments.values(LocateFlags.FILE));
    try {
      OutputFile.write(out, writer -> search(arguments, sources, query, console, writer));
    } catch (UncheckedIOException e) {
      throw new Failure(out, Objects.requireNonNull(e.getCause()));
    }
    return FOUND;
  }

  private static void search(
      Arguments arguments, List<Source> sources, MotifSet query, Console console, Writer writer) {
    try (Progress progress = new Progress(console)) {
      Report report = new Report(arguments, query.motifs, writer, progress);
      try (SearchTasks tasks =
          new SearchTasks(arguments, sources, query, report, progress, console)) {
        new OrderedPool(tasks, SharedFlags.threads(arguments)).run();
      }
      report.finish();
    }
  }

  /** Looks all files up first, so that a slip in the last name does not end a long run. */
  private static List<Source> sources(List<String> files, Console console) {
    List<Source> sources = new ArrayList<>();
    for (String file : files) {
      try {
        sources.add(Source.of(file, console.in()));
      } catch (IOException e) {
        throw new Failure(file, e);
      }
    }
    return sources;
  }

  private static void checkOutput(String out, List<String> inputs) {
    for (String suffix : List.of(".gz", ".xz", ".zst", ".bz2")) {
      if (out.endsWith(suffix)) {
        throw new Failure(
            "--out-file writes plain text; for " + out + ", pipe the output to a compressor");
      }
    }
    try {
      Path path = OsString.path(out);
      for (String input : inputs) {
        if (!input.equals("-")
            && Files.isRegularFile(path)
            && Files.isSameFile(path, OsString.path(input))) {
          throw new Failure("--out-file would replace the input " + input);
        }
      }
    } catch (IOException e) {
      throw new Failure(out, e);
    }
  }
}
