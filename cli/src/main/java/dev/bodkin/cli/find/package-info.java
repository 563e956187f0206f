/**
 * {@code bodkin find}. Workers search files, or ranges of a large one, a chunk of whole lines at a
 * time; their batches reach one reporter in order.
 */
@NullMarked
package dev.bodkin.cli.find;

import org.jspecify.annotations.NullMarked;
