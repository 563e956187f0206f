/** Where commands write: standard output, standard error, progress and output files. */
@NullMarked
package dev.bodkin.cli.console;

import org.jspecify.annotations.NullMarked;
