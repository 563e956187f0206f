package dev.bodkin.cli.command;

import java.util.ArrayList;
import java.util.List;

/**
 * An option of a command.
 *
 * @param spellings as users type them, such as {@code -e} and {@code --regexp}
 * @param value the value's name in help, or empty if the flag takes none
 * @param choices the only values allowed, or none if any is
 * @param implied what the flag means with no {@code =VALUE}, or empty if it must have a value
 */
public record Flag(
    List<String> spellings, String value, List<String> choices, String implied, String help) {
  /** Every command has it. */
  public static final Flag HELP = of("--help", "Show this help");

  /** Every command has it. */
  public static final Flag VERSION = of("-V --version", "Show the version");

  /** Returns a flag with no value. The spellings are separated by spaces. */
  public static Flag of(String spellings, String help) {
    return valued(spellings, "", help);
  }

  /** Returns a flag with a value. Completion offers files for one named FILE or PATH. */
  public static Flag valued(String spellings, String value, String help) {
    return new Flag(List.of(spellings.split(" ")), value, List.of(), "", help);
  }

  /** Returns this flag with only some values allowed. */
  public Flag oneOf(String... allowed) {
    return new Flag(spellings, value, List.of(allowed), implied, help);
  }

  /**
   * Returns this flag with a value that may be left out, and so must be attached with {@code =}.
   */
  public Flag implying(String alone) {
    return new Flag(spellings, value, choices, alone, help);
  }

  /** Returns the spelling to use in messages: the first long one. */
  public String name() {
    for (String spelling : spellings) {
      if (spelling.startsWith("--")) {
        return spelling;
      }
    }
    return spellings.get(0);
  }

  /** Returns the flag as help shows it, such as {@code -f, --file=FILE}. */
  public String synopsis() {
    String suffix = implied.isEmpty() ? "=" + value : "[=" + value + "]";
    return String.join(", ", spellings) + (value.isEmpty() ? "" : suffix);
  }

  /** Returns the help, with the allowed values after it. */
  public String description() {
    List<String> parts = new ArrayList<>(List.of(help));
    if (!choices.isEmpty()) {
      parts.add(value + " is " + String.join(", ", choices));
    }
    return String.join(". ", parts);
  }
}
