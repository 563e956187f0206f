/** The {@code bodkin} program. Its flags and output are a public contract; its classes are not. */
@NullMarked
package dev.bodkin.cli;

import org.jspecify.annotations.NullMarked;
