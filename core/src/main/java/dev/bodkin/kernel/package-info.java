/** The innermost loops, and the switch between their scalar and vector forms. */
@NullMarked
package dev.bodkin.kernel;

import org.jspecify.annotations.NullMarked;
