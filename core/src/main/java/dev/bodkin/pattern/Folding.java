package dev.bodkin.pattern;

/** How case is ignored. The names are part of the serial form. */
public enum Folding {
  /** Case matters. */
  NONE,
  /** Bytes fold from a to z only. */
  ASCII,
  /** Bytes fold as UTF-8. */
  UTF_8,
  /** Chars fold as UTF-16. */
  UTF_16
}
