/** Work on all cores, with results in order. */
@NullMarked
package dev.bodkin.cli.parallel;

import org.jspecify.annotations.NullMarked;
