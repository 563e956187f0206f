/**
 * Exact search for one pattern or a million: {@link dev.bodkin.TextSearcher} for chars and {@link
 * dev.bodkin.ByteSearcher} for bytes. No argument may be null. Packages below this one are
 * internal.
 */
@NullMarked
package dev.bodkin;

import org.jspecify.annotations.NullMarked;
