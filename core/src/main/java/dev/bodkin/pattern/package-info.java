/** The patterns of a searcher: as the caller listed them, and as the engines want them. */
@NullMarked
package dev.bodkin.pattern;

import org.jspecify.annotations.NullMarked;
