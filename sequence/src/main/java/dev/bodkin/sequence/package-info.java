/**
 * Motifs and primers in FASTA and FASTQ. Start with {@link dev.bodkin.sequence.Locator}.
 *
 * <p>Inside, data flows one way:
 *
 * <pre>
 * motifs + options -&gt; Rules -&gt; Probes (each motif on each strand) -&gt; Plan (Seeds, BitScan)
 * stream -&gt; SequenceReader -&gt; Chunk -&gt; Plan -&gt; Places (verified) -&gt; Delivery -&gt; Hit
 * </pre>
 */
@NullMarked
package dev.bodkin.sequence;

import org.jspecify.annotations.NullMarked;
