/** {@code bodkin overlap}: gathers documents, and prints the passages that they share. */
@NullMarked
package dev.bodkin.cli.overlap;

import org.jspecify.annotations.NullMarked;
