/** {@code bodkin locate}: motifs and primers in FASTA and FASTQ. */
@NullMarked
package dev.bodkin.cli.locate;

import org.jspecify.annotations.NullMarked;
