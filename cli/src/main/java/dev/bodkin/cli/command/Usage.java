package dev.bodkin.cli.command;

import java.util.ArrayList;
import java.util.List;

/**
 * All that users are told of a command.
 *
 * @param summary a few words for the list of commands
 * @param forms the ways to call it, each without {@code bodkin NAME}
 * @param description a paragraph, with the exit status
 */
public record Usage(
    String name,
    String summary,
    List<String> forms,
    String description,
    List<Section> sections,
    List<Example> examples) {
  /** Flags under a heading. */
  public record Section(String title, List<Flag> flags) {
    /** Lists the flags in the order of help. */
    public Section(String title, Flag... flags) {
      this(title, List.of(flags));
    }
  }

  /** A command line, and what it is for. */
  public record Example(String purpose, String line) {}

  /** Returns the command's sections, and the one that every command has. */
  public List<Section> allSections() {
    List<Section> all = new ArrayList<>(sections);
    all.add(new Section("About", Flag.HELP, Flag.VERSION));
    return all;
  }

  /** Returns every flag. */
  public List<Flag> flags() {
    List<Flag> flags = new ArrayList<>();
    for (Section section : allSections()) {
      flags.addAll(section.flags());
    }
    return flags;
  }
}
