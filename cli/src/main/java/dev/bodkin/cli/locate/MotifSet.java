package dev.bodkin.cli.locate;

import dev.bodkin.cli.command.Arguments;
import dev.bodkin.cli.command.Failure;
import dev.bodkin.cli.command.ListOperand;
import dev.bodkin.cli.command.SharedFlags;
import dev.bodkin.cli.console.Console;
import dev.bodkin.input.list.PatternFile;
import dev.bodkin.input.source.OsString;
import dev.bodkin.input.source.Source;
import dev.bodkin.sequence.Alphabet;
import dev.bodkin.sequence.InvalidMotifException;
import dev.bodkin.sequence.Locator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The patterns and the options that decide what matches. */
final class MotifSet {
  /** By the locator's ids. A pattern that is given twice under one name is here once. */
  final List<Motif> motifs = new ArrayList<>();

  final Locator locator;

  private final Console console;
  private boolean noteDue;

  MotifSet(Arguments arguments, Console console) {
    this.console = console;
    noteDue = !arguments.has(LocateFlags.DEGENERATE, LocateFlags.QUIET);
    Locator.Builder builder = builder(arguments);
    Set<String> seen = new HashSet<>();
    for (Arguments.Given given : arguments.all(LocateFlags.PATTERN, LocateFlags.FILE)) {
      for (Motif motif : read(given, arguments)) {
        if (seen.add(motif.name() + "\t" + motif.letters())) {
          motifs.add(motif);
          builder.add(motif.letters());
        }
      }
    }
    try {
      locator = builder.build();
    } catch (InvalidMotifException e) {
      throw failure(e, "");
    }
  }

  private List<Motif> read(Arguments.Given given, Arguments arguments) {
    String value = given.value();
    if (given.flag().name().equals(LocateFlags.FILE.name())) {
      String name = value.equals("-") ? Source.STANDARD_INPUT : value;
      PatternFile file = ListOperand.read(value, console, SharedFlags.encoding(arguments));
      if (file.repaired() && !arguments.has(LocateFlags.QUIET)) {
        console.note(
            "note: "
                + name
                + " is not UTF-8, and was read as Windows-1252; --encoding names another");
      }
      return MotifFile.parse(name, file.lines());
    }
    List<Motif> listed = new ArrayList<>();
    for (String item : OsString.text(value).split(",", -1)) {
      String letters = item.strip();
      listed.add(new Motif(letters, letters, LocateFlags.PATTERN.name()));
    }
    return listed;
  }

  private static Locator.Builder builder(Arguments arguments) {
    Locator.Builder builder =
        Locator.builder()
            .mismatches((int) arguments.number(LocateFlags.MISMATCHES, 0, Integer.MAX_VALUE, 0));
    if (arguments.has(LocateFlags.DEGENERATE)) {
      builder.degenerate();
    }
    if (arguments.has(LocateFlags.FORWARD)) {
      builder.forwardOnly();
    }
    if (arguments.has(LocateFlags.CIRCULAR)) {
      builder.circular();
    }
    if (arguments.has(LocateFlags.NO_OVERLAPS)) {
      builder.nonOverlapping();
    }
    if (arguments.wins(LocateFlags.HEED_CASE, LocateFlags.IGNORE_CASE)) {
      builder.caseSensitive();
    }
    if (arguments.has(LocateFlags.MATCH_N)) {
      builder.matchAmbiguous();
    }
    String type = arguments.value(LocateFlags.TYPE).orElse("auto");
    return type.equals("auto")
        ? builder
        : builder.alphabet(Alphabet.valueOf(type.toUpperCase(Locale.ROOT)));
  }

  /** Returns the failure for a refused pattern, with where it was given. */
  Failure failure(InvalidMotifException cause, String advice) {
    return new Failure(motifs.get(cause.motif()).origin() + ": " + cause.getMessage() + advice);
  }

  /** Says, once, if a pattern has a code that was probably meant as one. */
  void noteCodes(Alphabet alphabet) {
    if (!noteDue) {
      return;
    }
    boolean[] plain = new boolean[128];
    for (Motif motif : motifs) {
      for (char letter : motif.letters().toCharArray()) {
        if (!plain[letter] && alphabet.isAmbiguous(letter)) {
          noteDue = false;
          console.note(
              "note: pattern '"
                  + motif.name()
                  + "' has the IUPAC code "
                  + letter
                  + ", which matches only itself; add -d to match what it stands for");
          return;
        }
        plain[letter] = true;
      }
    }
  }
}
