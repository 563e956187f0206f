package dev.bodkin.cli.locate;

import dev.bodkin.cli.command.Flag;
import dev.bodkin.cli.command.SharedFlags;
import dev.bodkin.cli.command.Usage;
import dev.bodkin.cli.command.Usage.Example;
import dev.bodkin.cli.command.Usage.Section;
import java.util.List;

/** The flags of {@code locate}. Those that seqkit has are spelled as it spells them. */
final class LocateFlags {
  static final Flag PATTERN =
      Flag.valued(
          "-p --pattern", "PATTERN", "Search for PATTERN; repeat it, or put commas between");
  static final Flag FILE =
      Flag.valued(
          "-f --pattern-file",
          "FILE",
          "Read patterns from FILE: FASTA, one a line, or name and pattern");
  static final Flag DEGENERATE =
      Flag.of("-d --degenerate", "Read IUPAC codes in patterns, such as R for A or G");
  static final Flag MISMATCHES =
      Flag.valued("-m --max-mismatch", "NUM", "Allow NUM letters to differ");
  static final Flag FORWARD =
      Flag.of("-P --only-positive-strand", "Search the forward strand only");
  static final Flag CIRCULAR = Flag.of("-c --circular", "Let a hit run over a record's end");
  static final Flag NO_OVERLAPS =
      Flag.of(
          "-G --non-greedy", "Drop a hit that overlaps an earlier one of its pattern and strand");
  static final Flag IGNORE_CASE = Flag.of("-i --ignore-case", "Ignore case (the default)");
  static final Flag HEED_CASE = Flag.of("--case-sensitive", "Tell upper case from lower");
  static final Flag MATCH_N = Flag.of("--match-n", "Let N and other codes in the sequence match");

  static final Flag HIDE_MATCHED = Flag.of("-M --hide-matched", "Leave out the column 'matched'");
  static final Flag SHOW_MISMATCHES =
      Flag.of("--show-mismatches", "Add each hit's number of mismatches");
  static final Flag BED = Flag.of("--bed", "Print BED6");
  static final Flag GTF = Flag.of("--gtf", "Print GTF");
  static final Flag COUNT =
      Flag.of("--count", "Print each pattern's number of hits, zeros included");
  static final Flag OUT_FILE =
      Flag.valued("-o --out-file", "FILE", "Write to FILE, whole or not at all");
  static final Flag IMMEDIATE =
      Flag.of("-I --immediate-output", "Write each row without buffering");
  static final Flag QUIET = Flag.of("--quiet", "Show no notes or progress");

  static final Flag TYPE =
      Flag.valued("-t --seq-type", "TYPE", "Say what the sequences are (default: auto)")
          .oneOf("auto", "dna", "rna", "protein");
  static final Flag FM_INDEX =
      Flag.of("-F --use-fmi", "Accepted for seqkit's sake: no index is needed");

  static final Usage USAGE =
      new Usage(
          "locate",
          "Find motifs and primers in FASTA and FASTQ",
          List.of("[OPTION...] -p PATTERN [FILE...]", "[OPTION...] -f PATTERN_FILE [FILE...]"),
          "Prints where patterns occur in DNA, RNA or protein, on both strands and across line ends,"
              + " with the flags and columns of 'seqkit locate'. Positions count from 1 on the forward"
              + " strand, and include the end. Files may be compressed; with none, or '-', standard input"
              + " is read. The exit status is 0, with or without hits, and 2 after an error.",
          List.of(
              new Section("Patterns", PATTERN, FILE, DEGENERATE, MISMATCHES),
              new Section(
                  "Matching", FORWARD, CIRCULAR, NO_OVERLAPS, IGNORE_CASE, HEED_CASE, MATCH_N),
              new Section(
                  "Output",
                  HIDE_MATCHED,
                  SHOW_MISMATCHES,
                  BED,
                  GTF,
                  COUNT,
                  OUT_FILE,
                  IMMEDIATE,
                  QUIET),
              new Section("Input", TYPE, SharedFlags.ENCODING, SharedFlags.THREADS, FM_INDEX)),
          List.of(
              new Example("Find a restriction site", "bodkin locate -p GAATTC genome.fa"),
              new Example(
                  "Find a degenerate primer with up to two mismatches, as BED",
                  "bodkin locate -d -m 2 -p GTGYCAGCMGCCGCGGTAA --bed genome.fa.gz"),
              new Example(
                  "Count each primer in reads",
                  "bodkin locate --count -f primers.tsv reads.fq.gz")));

  private LocateFlags() {}
}
