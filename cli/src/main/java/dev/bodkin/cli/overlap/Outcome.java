package dev.bodkin.cli.overlap;

import dev.bodkin.overlap.Document;
import dev.bodkin.overlap.Report;
import dev.bodkin.overlap.Share;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A report, and what it was made from.
 *
 * @param sources empty if the documents were compared with one another
 * @param templated whether template text was taken out
 */
record Outcome(
    Report report,
    Optional<List<Document>> sources,
    List<Skipped> unreadable,
    int minWords,
    boolean templated) {
  List<Skipped> tooShort() {
    String rest = (templated ? " outside the template" : "") + ", and --min-words is " + minWords;
    return report.tooShort().stream()
        .map(
            share ->
                new Skipped(
                    share.document().name(), "too short: " + count(share.words(), "word") + rest))
        .toList();
  }

  /** Without such a pair, finding nothing would say nothing about the documents. */
  boolean hasComparablePair() {
    List<Document> checked = report.totals().stream().map(Share::document).toList();
    List<Document> others = sources.isPresent() ? comparedSources() : checked;
    long authors =
        Stream.concat(checked.stream(), others.stream())
            .map(document -> document.author().<Object>map(author -> author).orElse(document))
            .distinct()
            .count();
    return !checked.isEmpty() && !others.isEmpty() && authors > 1;
  }

  String summary() {
    int pairs = report.pairs().size();
    return count(report.totals().size(), "document")
        + " compared"
        + (sources.isPresent() ? " with " + count(comparedSources().size(), "source") : "")
        + "; "
        + (pairs == 0 ? "no pair" : count(pairs, "pair"))
        + (pairs > 1 ? " share text" : " shares text")
        + leftOut();
  }

  /** Returns the end of a summary, which counts the files that were not compared. */
  String leftOut() {
    int files = unreadable.size() + report.tooShort().size();
    return files == 0 ? "" : "; " + count(files, "file") + " not compared";
  }

  private List<Document> comparedSources() {
    Set<Document> tooShort = new HashSet<>();
    report.tooShort().forEach(share -> tooShort.add(share.document()));
    return sources.orElse(List.of()).stream().filter(source -> !tooShort.contains(source)).toList();
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
