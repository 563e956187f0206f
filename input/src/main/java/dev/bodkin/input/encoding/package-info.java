/** From any encoding and line end to UTF-8. */
@NullMarked
package dev.bodkin.input.encoding;

import org.jspecify.annotations.NullMarked;
