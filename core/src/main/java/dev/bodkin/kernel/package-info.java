/** The innermost loops, and the switch that turns those on the Vector API on. */
@NullMarked
package dev.bodkin.kernel;

import org.jspecify.annotations.NullMarked;
