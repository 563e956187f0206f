/** A whole Spark application to run, read and copy. */
@NullMarked
package dev.bodkin.spark.example;

import org.jspecify.annotations.NullMarked;
