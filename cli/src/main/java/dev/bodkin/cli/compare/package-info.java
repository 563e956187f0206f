/** The {@code compare} command. */
@NullMarked
package dev.bodkin.cli.compare;

import org.jspecify.annotations.NullMarked;
