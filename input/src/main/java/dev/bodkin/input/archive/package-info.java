/** The members of zip and tar archives, as streams. */
@NullMarked
package dev.bodkin.input.archive;

import org.jspecify.annotations.NullMarked;
