package dev.bodkin.overlap;

/**
 * A stretch of a document, in chars, as {@link String#substring(int, int)} takes them.
 *
 * @param start where its first word begins
 * @param end just past its last word
 */
public record Span(int start, int end) {}
