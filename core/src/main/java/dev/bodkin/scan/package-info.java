/** One search from input to caller: blocks and their seams, the word test, and selection. */
@NullMarked
package dev.bodkin.scan;

import org.jspecify.annotations.NullMarked;
