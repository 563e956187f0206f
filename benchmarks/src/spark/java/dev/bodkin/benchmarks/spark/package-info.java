/** The Spark functions against their peers. {@code benchmarks/spark} compiles and runs this. */
@NullMarked
package dev.bodkin.benchmarks.spark;

import org.jspecify.annotations.NullMarked;
