package dev.bodkin.input.fault;

import java.io.IOException;

/** A file needs more than a limit allows. Only the caller knows how its user can raise that. */
public final class OverLimit extends IOException {
  private static final long serialVersionUID = 1;

  /** The limits that can be raised. */
  public enum Limit {
    HEAP,
    SIZE,
    /** What an archive may unpack to. */
    EXPANSION
  }

  private final Limit limit;

  /** Takes the limit, and the cause as it is worded for users. */
  public OverLimit(Limit limit, String cause) {
    super(cause);
    this.limit = limit;
  }

  /** Returns the limit that was met. */
  public Limit limit() {
    return limit;
  }
}
