package dev.bodkin.overlap;

/**
 * Text that two documents share, word for word or lightly changed.
 *
 * @param a where it is in the checked document
 * @param b where it is in the other
 * @param words how many words of {@code a} match; words that were changed or put in do not count
 */
public record Passage(Span a, Span b, int words) {}
