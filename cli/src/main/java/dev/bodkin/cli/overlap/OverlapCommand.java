package dev.bodkin.cli.overlap;

import dev.bodkin.cli.command.Arguments;
import dev.bodkin.cli.command.Command;
import dev.bodkin.cli.command.Failure;
import dev.bodkin.cli.command.Usage;
import dev.bodkin.cli.console.Console;
import java.util.List;

/** Not written yet. */
public final class OverlapCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage("overlap", "", List.of(), "", List.of(), List.of(new Usage.Example("", "")));
  }

  @Override
  public int run(Arguments arguments, Console console) {
    throw new Failure("not written yet");
  }
}
