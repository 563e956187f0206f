/** Compressed formats, told by their content. */
@NullMarked
package dev.bodkin.input.compression;

import org.jspecify.annotations.NullMarked;
