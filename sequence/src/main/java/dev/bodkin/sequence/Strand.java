package dev.bodkin.sequence;

/** The strand on which a motif is read. */
public enum Strand {
  /** The sequence as it is written. */
  FORWARD,

  /** Its reverse complement. */
  REVERSE
}
