package dev.bodkin.cli.command;

/** Lays a command's {@link Usage} out for a terminal of 80 columns. */
public final class Help {
  private static final int WIDTH = 80;
  private static final int DESCRIPTION_COLUMN = 30;

  private final StringBuilder text = new StringBuilder();

  private Help() {}

  /** Returns the text of {@code --help}. */
  public static String of(Usage usage) {
    Help help = new Help();
    String label = "Usage: ";
    for (String form : usage.forms()) {
      help.text
          .append(label)
          .append("bodkin ")
          .append(usage.name())
          .append(' ')
          .append(form)
          .append('\n');
      label = " ".repeat(label.length());
    }
    help.text.append('\n');
    help.wrap("", usage.description(), 0);
    for (Usage.Section section : usage.allSections()) {
      help.text.append('\n').append(section.title()).append(":\n");
      for (Flag flag : section.flags()) {
        String indent = flag.synopsis().startsWith("--") ? "      " : "  ";
        help.wrap(indent + flag.synopsis(), flag.description(), DESCRIPTION_COLUMN);
      }
    }
    help.text.append("\nExamples:\n");
    for (Usage.Example example : usage.examples()) {
      help.text
          .append("  # ")
          .append(example.purpose())
          .append("\n  ")
          .append(example.line())
          .append('\n');
    }
    return help.text.toString();
  }

  private void wrap(String lead, String paragraph, int indent) {
    StringBuilder line = new StringBuilder(lead);
    if (!lead.isEmpty() && lead.length() + 2 > indent) {
      endLine(line);
    }
    for (String word : paragraph.split(" ", -1)) {
      if (line.length() + 1 + word.length() > WIDTH) {
        endLine(line);
      }
      line.append(line.length() > indent ? " " : " ".repeat(indent - line.length())).append(word);
    }
    endLine(line);
  }

  private void endLine(StringBuilder line) {
    text.append(line).append('\n');
    line.setLength(0);
  }
}
