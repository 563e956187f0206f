package dev.bodkin.cli.command;

import dev.bodkin.input.encoding.Encoding;
import dev.bodkin.input.list.PatternFile;
import dev.bodkin.input.source.Source;
import java.io.IOException;
import java.io.InputStream;

/** A list of patterns that a command line names. */
public final class ListOperand {
  private ListOperand() {}

  /** Reads the list, or throws a {@link Failure} that names it. */
  public static PatternFile read(String operand, InputStream standardInput, Encoding encoding) {
    try {
      return PatternFile.read(Source.of(operand, standardInput), encoding);
    } catch (IOException e) {
      throw new Failure(operand, e);
    }
  }
}
