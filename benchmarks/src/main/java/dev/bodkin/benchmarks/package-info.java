/** Bodkin beside its peers, under JMH. Start it with {@code benchmarks/run}. */
@NullMarked
package dev.bodkin.benchmarks;

import org.jspecify.annotations.NullMarked;
