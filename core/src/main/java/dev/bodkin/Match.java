package dev.bodkin;

import java.io.Serializable;

/**
 * A pattern and where it occurs. Offsets count chars for a {@link TextSearcher} and bytes for a
 * {@link ByteSearcher}, from the very start of the string, array, buffer or stream.
 *
 * @param pattern the pattern's id: its position among the patterns given to the builder
 * @param start the offset of the first unit
 * @param end the offset after the last unit
 */
public record Match(int pattern, long start, long end) implements Serializable {}
