/** Streams and byte loops that the other packages build on. */
@NullMarked
package dev.bodkin.input.stream;

import org.jspecify.annotations.NullMarked;
