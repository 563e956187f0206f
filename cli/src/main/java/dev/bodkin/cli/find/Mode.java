package dev.bodkin.cli.find;

/** What {@code find} prints. */
enum Mode {
  LINES,
  ONLY_MATCHING,
  JSON,
  COUNT,
  COUNT_MATCHES,
  COUNT_BY_PATTERN,
  FILES_WITH,
  FILES_WITHOUT,
  QUIET;

  /** Tells whether text from the files is printed. */
  boolean printsText() {
    return this == LINES || this == ONLY_MATCHING || this == JSON;
  }

  /** Tells whether a file's first selected line settles it. */
  boolean needsOneLineOnly() {
    return this == FILES_WITH || this == FILES_WITHOUT || this == QUIET;
  }
}
