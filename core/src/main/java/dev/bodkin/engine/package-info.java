/** The contract between a scan and the engines that find occurrences for it. */
@NullMarked
package dev.bodkin.engine;

import org.jspecify.annotations.NullMarked;
