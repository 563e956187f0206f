/** How the classic algorithms report their steps. For Bodkin's explain module; not public API. */
@NullMarked
package dev.bodkin.step;

import org.jspecify.annotations.NullMarked;
