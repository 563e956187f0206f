/**
 * All that imports the incubating Vector API. It is loaded by name, and only if the API is there.
 */
@NullMarked
package dev.bodkin.vector;

import org.jspecify.annotations.NullMarked;
