package dev.bodkin.cli.manual;

import dev.bodkin.cli.command.Flag;
import dev.bodkin.cli.command.Usage;
import java.util.List;
import java.util.Locale;

/** The man page, in roff. */
final class ManPage {
  private static final String ENVIRONMENT =
      """
      .SH ENVIRONMENT
      .TP
      .B JAVA_HOME
      The Java to run on, 17 or newer. The default is the newest one installed.
      .TP
      .B BODKIN_OPTS
      Options for the JVM, such as \\-Xmx8g for a larger heap.
      .TP
      .B NO_COLOR
      If set, output is coloured only for \\-\\-color=always.
      .TP
      .B XDG_CACHE_HOME
      Where a cache that shortens start-up is kept, in bodkin/. It is safe to delete.
      """;

  private ManPage() {}

  static String of(List<Usage> usages, String version) {
    StringBuilder page =
        new StringBuilder(".TH BODKIN 1 \"\" \"bodkin " + version + "\" \"User Commands\"\n");
    page.append(
        ".SH NAME\nbodkin \\- exact string search, for one pattern or a million\n.SH SYNOPSIS\n.nf\n");
    for (Usage usage : usages) {
      usage
          .forms()
          .forEach(
              form -> page.append("\\fBbodkin " + usage.name() + "\\fR " + escape(form) + "\n"));
    }
    page.append(".fi\n");
    for (Usage usage : usages) {
      page.append(
          ".SH \"BODKIN "
              + usage.name().toUpperCase(Locale.ROOT)
              + "\"\n"
              + escape(usage.description())
              + "\n");
      for (Usage.Section section : usage.sections()) {
        page.append(".SS \"" + section.title() + "\"\n");
        for (Flag flag : section.flags()) {
          page.append(
              ".TP\n\\fB"
                  + escape(flag.synopsis())
                  + "\\fR\n"
                  + escape(flag.description())
                  + ".\n");
        }
      }
      page.append(".SS Examples\n");
      for (Usage.Example example : usage.examples()) {
        page.append(
            ".TP\n" + escape(example.purpose()) + ":\n.EX\n" + escape(example.line()) + "\n.EE\n");
      }
    }
    return page + ENVIRONMENT;
  }

  private static String escape(String text) {
    return "\\&" + text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
  }
}
