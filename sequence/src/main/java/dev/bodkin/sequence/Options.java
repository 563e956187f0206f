package dev.bodkin.sequence;

import org.jspecify.annotations.Nullable;

/**
 * What {@link Locator.Builder} was told.
 *
 * @param alphabet null if each input's is to be recognised
 */
record Options(
    boolean degenerate,
    int mismatches,
    boolean forwardOnly,
    boolean circular,
    boolean nonOverlapping,
    boolean caseSensitive,
    boolean matchAmbiguous,
    @Nullable Alphabet alphabet) {}
