/** What the searchers know of Unicode: case folding, UTF-8 and word characters. */
@NullMarked
package dev.bodkin.unicode;

import org.jspecify.annotations.NullMarked;
