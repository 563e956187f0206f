/** Ignoring case in blocks of input, with as little folding as the patterns allow. */
@NullMarked
package dev.bodkin.fold;

import org.jspecify.annotations.NullMarked;
