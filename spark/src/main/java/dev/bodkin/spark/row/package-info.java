/** The work on one row. Public only because Spark's generated code calls it: this is not API. */
@NullMarked
package dev.bodkin.spark.row;

import org.jspecify.annotations.NullMarked;
