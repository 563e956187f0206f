/**
 * The man page and shell completions, written from the commands' tables when the program is built.
 */
@NullMarked
package dev.bodkin.cli.manual;

import org.jspecify.annotations.NullMarked;
