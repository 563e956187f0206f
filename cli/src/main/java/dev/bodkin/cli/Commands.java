package dev.bodkin.cli;

import dev.bodkin.cli.command.Command;
import dev.bodkin.cli.compare.CompareCommand;
import dev.bodkin.cli.explain.ExplainCommand;
import dev.bodkin.cli.find.FindCommand;
import dev.bodkin.cli.locate.LocateCommand;
import dev.bodkin.cli.overlap.OverlapCommand;
import java.util.Locale;

/** The commands. Each is made only when it is asked for, so that none slows another's start. */
public enum Commands {
  FIND,
  LOCATE,
  OVERLAP,
  EXPLAIN,
  COMPARE;

  /** Returns the name that users type. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Makes the command. */
  public Command create() {
    return switch (this) {
      case FIND -> new FindCommand();
      case LOCATE -> new LocateCommand();
      case OVERLAP -> new OverlapCommand();
      case EXPLAIN -> new ExplainCommand();
      case COMPARE -> new CompareCommand();
    };
  }
}
