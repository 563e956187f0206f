package dev.bodkin.sequence;

import java.io.IOException;

/** Input that is not well-formed FASTA or FASTQ. The message gives the line and the cause. */
public final class SequenceFormatException extends IOException {
  private static final long serialVersionUID = 1;

  /** The line at fault. */
  private final long line;

  SequenceFormatException(long line, String cause) {
    super("line " + line + ": " + cause);
    this.line = line;
  }

  /** Returns the number of the line at fault, from 1. */
  public long line() {
    return line;
  }
}
