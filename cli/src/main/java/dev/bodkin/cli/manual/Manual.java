package dev.bodkin.cli.manual;

import dev.bodkin.cli.Commands;
import dev.bodkin.cli.command.Usage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Writes the man page and the completions. The build runs it. */
public final class Manual {
  private Manual() {}

  /** Takes the {@code share} folder to write into, and the version. */
  public static void main(String[] arguments) throws IOException {
    Path share = Path.of(arguments[0]);
    List<Usage> usages =
        Arrays.stream(Commands.values()).map(command -> command.create().usage()).toList();
    write(share.resolve("man/man1/bodkin.1"), ManPage.of(usages, arguments[1]));
    write(share.resolve("bash-completion/completions/bodkin"), Completions.forBash(usages));
    write(share.resolve("zsh/site-functions/_bodkin"), Completions.forZsh(usages));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
