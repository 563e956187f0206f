/**
 * All that imports the incubating Vector API. The kernel's source is in {@code src/vector}, and it
 * is loaded only if the API is there.
 */
@NullMarked
package dev.bodkin.vector;

import org.jspecify.annotations.NullMarked;
