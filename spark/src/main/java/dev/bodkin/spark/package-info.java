/**
 * Spark SQL functions that match many patterns at once. Start at {@link dev.bodkin.spark.Bodkin}.
 */
@NullMarked
package dev.bodkin.spark;

import org.jspecify.annotations.NullMarked;
