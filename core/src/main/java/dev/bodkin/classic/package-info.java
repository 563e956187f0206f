/** The textbook algorithms, written to be read. Bytes reach them widened to chars. */
@NullMarked
package dev.bodkin.classic;

import org.jspecify.annotations.NullMarked;
