/** Files, folders and standard input, and their names. */
@NullMarked
package dev.bodkin.input.source;

import org.jspecify.annotations.NullMarked;
