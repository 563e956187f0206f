/** Lists and tables. */
@NullMarked
package dev.bodkin.input.list;

import org.jspecify.annotations.NullMarked;
