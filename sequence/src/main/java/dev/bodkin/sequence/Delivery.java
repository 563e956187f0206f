package dev.bodkin.sequence;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Turns places into hits, in the order of the input. It drops those that run from one record into
 * the next, and those that overlap if they must not.
 */
final class Delivery {
  private final Probes probes;
  private final Consumer<? super Hit> consumer;
  private final boolean nonOverlapping;

  /**
   * By probe: the record of its last hit, where its first there starts, and where its last ends.
   */
  private final long[] lastRecord;

  private final long[] firstStart;
  private final long[] lastEnd;

  private long namedRecord = -1;
  private String name = "";

  Delivery(Probes probes, Options options, Consumer<? super Hit> consumer) {
    this.probes = probes;
    this.consumer = consumer;
    nonOverlapping = options.nonOverlapping();
    lastRecord = new long[nonOverlapping ? probes.count() : 0];
    firstStart = new long[lastRecord.length];
    lastEnd = new long[lastRecord.length];
    Arrays.fill(lastRecord, -1);
  }

  void deliver(Chunk chunk, long[] places) {
    int record = 0;
    for (long place : places) {
      while (Places.start(place) >= chunk.end(record)) {
        record++;
      }
      deliver(chunk, record, Places.probe(place), Places.start(place));
    }
  }

  private void deliver(Chunk chunk, int record, int probe, int at) {
    byte[] letters = probes.letters(probe);
    int length = letters.length;
    if (at >= chunk.stop(record) || at + length > chunk.end(record)) {
      return;
    }
    long number = chunk.firstRecord + record;
    long start = at - chunk.start(record) + (record == 0 ? chunk.firstOffset : 0);
    if (nonOverlapping && !claim(probe, number, start, length, at + length - chunk.stop(record))) {
      return;
    }
    if (number != namedRecord) {
      namedRecord = number;
      name = chunk.id(record);
    }
    Strand strand = probes.strand(probe);
    String matched =
        strand == Strand.FORWARD
            ? new String(chunk.letters, at, length, StandardCharsets.ISO_8859_1)
            : new String(
                probes.reverseComplement(chunk.letters, at, length), StandardCharsets.ISO_8859_1);
    int mismatches =
        probes.mismatches == 0 ? 0 : probes.rules.mismatches(letters, chunk.letters, at, length);
    consumer.accept(
        new Hit(name, probes.motif(probe), strand, start, start + length, matched, mismatches));
  }

  /**
   * Takes letters for a hit, unless an earlier hit of the probe has any of them.
   *
   * @param wrapped how far the hit runs on at the head of a circular record, if above zero
   */
  private boolean claim(int probe, long record, long start, int length, int wrapped) {
    if (lastRecord[probe] != record) {
      lastRecord[probe] = record;
      firstStart[probe] = start;
    } else if (start < lastEnd[probe] || wrapped > firstStart[probe]) {
      return false;
    }
    lastEnd[probe] = start + length;
    return true;
  }
}
