package dev.bodkin.cli.locate;

import dev.bodkin.cli.command.Arguments;
import dev.bodkin.cli.console.Progress;
import dev.bodkin.sequence.Hit;
import dev.bodkin.sequence.Strand;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;

/** Writes hits as seqkit does, or counts them. One thread uses it at a time. */
final class Report implements Consumer<Hit> {
  private static final int BUFFER = 16 << 10;

  private enum Format {
    TABLE,
    BED,
    GTF,
    COUNTS
  }

  private final List<Motif> motifs;
  private final Writer writer;
  private final Progress progress;
  private final Format format;
  private final boolean showMatched;
  private final boolean showMismatches;
  private final boolean immediate;
  private final long[] counts;
  private final StringBuilder rows = new StringBuilder();
  private boolean begun;

  Report(Arguments arguments, List<Motif> motifs, Writer writer, Progress progress) {
    this.motifs = motifs;
    this.writer = writer;
    this.progress = progress;
    if (arguments.has(LocateFlags.COUNT)) {
      format = Format.COUNTS;
    } else if (arguments.has(LocateFlags.BED)) {
      format = Format.BED;
    } else {
      format = arguments.has(LocateFlags.GTF) ? Format.GTF : Format.TABLE;
    }
    showMatched = !arguments.has(LocateFlags.HIDE_MATCHED);
    showMismatches = arguments.has(LocateFlags.SHOW_MISMATCHES);
    immediate = arguments.has(LocateFlags.IMMEDIATE);
    counts = new long[motifs.size()];
  }

  @Override
  public void accept(Hit hit) {
    if (format == Format.COUNTS) {
      counts[hit.motif()]++;
      return;
    }
    begin();
    Motif motif = motifs.get(hit.motif());
    char strand = hit.strand() == Strand.FORWARD ? '+' : '-';
    int score = showMismatches ? hit.mismatches() : 0;
    rows.append(hit.sequenceId());
    if (format == Format.BED) {
      cell().append(hit.start());
      cell().append(hit.end());
      cell().append(motif.name());
      cell().append(score);
      cell().append(strand);
    } else if (format == Format.GTF) {
      cell().append("SeqKit\tlocation");
      cell().append(hit.start() + 1);
      cell().append(hit.end());
      cell().append(score);
      cell().append(strand);
      cell().append(".\tgene_id \"").append(motif.name().replace('"', '\'')).append("\"; ");
    } else {
      tableCells(hit, motif, strand);
    }
    endRow();
  }

  private void tableCells(Hit hit, Motif motif, char strand) {
    cell().append(motif.name());
    cell().append(motif.letters());
    cell().append(strand);
    cell().append(hit.start() + 1);
    cell().append(hit.end());
    if (showMatched) {
      cell().append(hit.matched());
    }
    if (showMismatches) {
      cell().append(hit.mismatches());
    }
  }

  /** Writes what is left after a search that went well. */
  void finish() {
    begin();
    for (int id = 0; id < counts.length && format == Format.COUNTS; id++) {
      rows.append(motifs.get(id).name());
      cell().append(motifs.get(id).letters());
      cell().append(counts[id]);
      endRow();
    }
    flush();
  }

  /** Writes the rows that are held. */
  void flush() {
    if (rows.length() == 0) {
      return;
    }
    progress.erase();
    try {
      writer.write(rows.toString());
      rows.setLength(0);
      writer.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Headings wait for the first row, so that a run that fails at once prints nothing. */
  private void begin() {
    if (!begun && format == Format.COUNTS) {
      rows.append("patternName\tpattern\tcount\n");
    } else if (!begun && format == Format.TABLE) {
      rows.append("seqID\tpatternName\tpattern\tstrand\tstart\tend");
      rows.append(showMatched ? "\tmatched" : "").append(showMismatches ? "\tmismatches\n" : "\n");
    }
    begun = true;
  }

  private StringBuilder cell() {
    return rows.append('\t');
  }

  private void endRow() {
    rows.append('\n');
    if (immediate || rows.length() >= BUFFER) {
      flush();
    }
  }
}
