package dev.bodkin.cli.overlap;

/** A file that was not compared, and why. */
record Skipped(String name, String cause) {
  String message() {
    return name + ": " + cause;
  }
}
