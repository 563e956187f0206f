/**
 * What a command is: its table of flags, the parser that reads it, and the help written from it.
 */
@NullMarked
package dev.bodkin.cli.command;

import org.jspecify.annotations.NullMarked;
