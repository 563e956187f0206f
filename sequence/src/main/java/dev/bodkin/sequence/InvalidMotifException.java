package dev.bodkin.sequence;

/** A motif that cannot be searched for. The message quotes it and gives the cause. */
public final class InvalidMotifException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int MAX_QUOTED = 60;

  /** The motif's id. */
  private final int motif;

  InvalidMotifException(int motif, String letters, String cause) {
    super(
        "pattern '"
            + (letters.length() > MAX_QUOTED ? letters.substring(0, MAX_QUOTED) + "..." : letters)
            + "' "
            + cause);
    this.motif = motif;
  }

  /** Returns the motif's id. */
  public int motif() {
    return motif;
  }
}
