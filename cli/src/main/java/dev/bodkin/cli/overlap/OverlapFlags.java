package dev.bodkin.cli.overlap;

import dev.bodkin.cli.command.Flag;
import dev.bodkin.cli.command.SharedFlags;
import dev.bodkin.cli.command.Usage;
import dev.bodkin.overlap.OverlapFinder;
import java.util.List;

/** The options of {@code overlap}. */
final class OverlapFlags {
  static final int DEFAULT_MAX_SIZE = 64;

  static final Flag AGAINST =
      Flag.valued("--against", "PATH", "Compare only with these sources; may be repeated");
  static final Flag TEMPLATE =
      Flag.valued("--template", "FILE", "Discount text that everyone was given; may be repeated");
  static final Flag GROUP_BY_FOLDER =
      Flag.of(
          "--group-by-folder", "Do not compare the files of one author's folder with each other");
  static final Flag MIN_WORDS =
      Flag.valued(
          "--min-words",
          "NUM",
          "Report passages of NUM matching words or more (default: "
              + OverlapFinder.DEFAULT_MIN_WORDS
              + ")");
  static final Flag EXACT = Flag.of("--exact", "Report only unbroken runs of words");
  static final Flag FORMAT =
      Flag.valued("--format", "FORMAT", "Print pairs (table, csv) or passages (jsonl)")
          .oneOf("table", "jsonl", "csv");
  static final Flag HTML =
      Flag.valued("--html", "FILE", "Also write a report with the documents side by side");
  static final Flag MAX_SIZE =
      Flag.valued(
          "--max-size",
          "NUM",
          "Refuse files of more than NUM MiB (default: " + DEFAULT_MAX_SIZE + ")");

  static final Usage USAGE =
      new Usage(
          "overlap",
          "Find the passages that documents share",
          List.of("[OPTION...] PATH...", "[OPTION...] PATH... --against PATH"),
          "Compares documents word by word, and reports copied and lightly reworded passages. A"
              + " PATH is a folder, or a file of text, Markdown, DOCX, ODT, PDF or HTML. Shared"
              + " text is evidence, not a verdict: read the passages. The exit status is 0 if any"
              + " text is shared, 1 if none is, and 2 if a file could not be read.",
          List.of(
              new Usage.Section("What is compared", AGAINST, TEMPLATE, GROUP_BY_FOLDER),
              new Usage.Section("Passages", MIN_WORDS, EXACT),
              new Usage.Section("Output", FORMAT, HTML),
              new Usage.Section("Reading", SharedFlags.ENCODING, MAX_SIZE, SharedFlags.THREADS)),
          List.of(
              new Usage.Example(
                  "Compare essays with one another", "bodkin overlap essays --html report.html"),
              new Usage.Example(
                  "Check a manuscript against its sources",
                  "bodkin overlap book.docx --against sources"),
              new Usage.Example(
                  "Leave out the assignment, with a folder for each student",
                  "bodkin overlap class --template task.pdf --group-by-folder")));

  private OverlapFlags() {}
}
