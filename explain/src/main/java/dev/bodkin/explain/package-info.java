/**
 * Shows the algorithms at work. A {@link dev.bodkin.explain.Trace} holds every step of one small
 * search, and a {@link dev.bodkin.explain.Race} measures every algorithm on a large one.
 */
@NullMarked
package dev.bodkin.explain;

import org.jspecify.annotations.NullMarked;
