package dev.bodkin.cli.overlap;

import dev.bodkin.cli.command.Arguments;
import dev.bodkin.cli.command.Command;
import dev.bodkin.cli.command.Failure;
import dev.bodkin.cli.command.SharedFlags;
import dev.bodkin.cli.command.Usage;
import dev.bodkin.cli.console.Console;
import dev.bodkin.cli.console.OutputFile;
import dev.bodkin.cli.console.Progress;
import dev.bodkin.overlap.Document;
import dev.bodkin.overlap.OverlapFinder;
import dev.bodkin.overlap.Report;
import java.util.List;
import java.util.Optional;

/** Finds the passages that documents share. */
public final class OverlapCommand implements Command {
  @Override
  public Usage usage() {
    return OverlapFlags.USAGE;
  }

  @Override
  public int run(Arguments arguments, Console console) {
    if (arguments.operands().isEmpty()) {
      throw new Failure("no documents given; try 'bodkin overlap FOLDER'");
    }
    Outcome outcome;
    try (Progress progress = new Progress(console)) {
      outcome = compare(arguments, new Intake(arguments, console, progress), progress);
    }
    outcome.tooShort().forEach(file -> console.note(file.message()));
    if (!outcome.hasComparablePair()) {
      throw new Failure("nothing to compare: " + whatIsNeeded(arguments) + outcome.leftOut());
    }
    // First, so that a reader who closes the pipe does not cost the report.
    arguments
        .value(OverlapFlags.HTML)
        .ifPresent(file -> OutputFile.write(file, writer -> HtmlReport.write(outcome, writer)));
    Report report = outcome.report();
    switch (arguments.value(OverlapFlags.FORMAT).orElse("table")) {
      case "jsonl" -> JsonLines.print(report, console.out());
      case "csv" -> Csv.print(report, console.out());
      default -> Tables.print(report, console.out());
    }
    console.error(outcome.summary());
    if (!outcome.unreadable().isEmpty()) {
      return ERROR;
    }
    return report.pairs().isEmpty() ? NOT_FOUND : FOUND;
  }

  private static Outcome compare(Arguments arguments, Intake intake, Progress progress) {
    int minWords =
        (int)
            arguments.number(
                OverlapFlags.MIN_WORDS,
                OverlapFinder.LEAST_MIN_WORDS,
                Integer.MAX_VALUE,
                OverlapFinder.DEFAULT_MIN_WORDS);
    OverlapFinder.Builder finder =
        OverlapFinder.builder()
            .minWords(minWords)
            .threads(SharedFlags.threads(arguments))
            .progress(
                (done, steps) -> progress.update(() -> "Comparing: " + 100L * done / steps + "%"));
    if (arguments.has(OverlapFlags.EXACT)) {
      finder.exact();
    }
    for (String template : arguments.values(OverlapFlags.TEMPLATE)) {
      finder.template(intake.template(template));
    }
    Optional<String> html = arguments.value(OverlapFlags.HTML);
    html.ifPresent(intake::reserveForReport);
    List<Document> documents = intake.documents(arguments.operands());
    List<Document> sources = intake.documents(arguments.values(OverlapFlags.AGAINST));
    if (html.isPresent() && intake.isDocument(html.get())) {
      throw new Failure("--html: " + html.get() + " is one of the documents; choose another name");
    }
    boolean against = arguments.has(OverlapFlags.AGAINST);
    return new Outcome(
        against ? finder.build().compare(documents, sources) : finder.build().compare(documents),
        against ? Optional.of(sources) : Optional.empty(),
        intake.skipped(),
        minWords,
        arguments.has(OverlapFlags.TEMPLATE));
  }

  private static String whatIsNeeded(Arguments arguments) {
    return (arguments.has(OverlapFlags.AGAINST)
            ? "it takes a document and another as its source"
            : "it takes two documents")
        + (arguments.has(OverlapFlags.GROUP_BY_FOLDER) ? ", in different authors' folders" : "");
  }
}
