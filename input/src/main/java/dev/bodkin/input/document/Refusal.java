package dev.bodkin.input.document;

import java.io.IOException;

/** A cause that is already worded for the user, unlike a parser's own. */
final class Refusal extends IOException {
  private static final long serialVersionUID = 1;

  Refusal(String cause) {
    super(cause);
  }

  static Refusal encrypted() {
    return new Refusal("encrypted: save a copy without the password");
  }
}
