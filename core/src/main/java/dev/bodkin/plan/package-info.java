/** From patterns and options to an engine. */
@NullMarked
package dev.bodkin.plan;

import org.jspecify.annotations.NullMarked;
