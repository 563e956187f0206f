/** Runs the classic algorithms with a listener. For Bodkin's explain module; not public API. */
@NullMarked
package dev.bodkin.trace;

import org.jspecify.annotations.NullMarked;
