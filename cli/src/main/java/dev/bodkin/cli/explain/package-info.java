/** The {@code explain} command. */
@NullMarked
package dev.bodkin.cli.explain;

import org.jspecify.annotations.NullMarked;
