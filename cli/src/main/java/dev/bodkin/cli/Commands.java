package dev.bodkin.cli;

import dev.bodkin.cli.command.Command;
import dev.bodkin.cli.find.FindCommand;
import java.util.Locale;

/** The commands. Each is made only when it is asked for, so that none slows another's start. */
public enum Commands {
  FIND;

  /** Returns the name that users type. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Makes the command. */
  public Command create() {
    return switch (this) {
      case FIND -> new FindCommand();
    };
  }
}
