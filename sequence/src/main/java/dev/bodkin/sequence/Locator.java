package dev.bodkin.sequence;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds motifs in FASTA or FASTQ, on both strands, in one pass.
 *
 * <pre>{@code
 * Locator locator = Locator.builder().add("GTGYCAGCMGCCGCGGTAA").degenerate().mismatches(1).build();
 * locator.forEach(in, hit -> System.out.println(hit.sequenceId() + " " + hit.start()));
 * }</pre>
 *
 * <p>Hits come in the order of record, start, motif and strand. They cross line ends, and never
 * records. By default case is ignored, U equals T, and hits may overlap. Input is read as {@link
 * SequenceReader} reads it, and the stream is left open.
 *
 * <p>A locator is immutable and thread-safe. A search takes memory for the motifs and about a
 * megabyte more, whatever the input. Its time is linear in the input, plus a motif's length for
 * each place that shares a stretch with it. Motifs with long exact stretches cost little each;
 * those that are short for their mismatches, or mostly degenerate, cost a pass for every few of
 * them.
 */
public final class Locator {
  final Options options;
  final Tuning tuning;

  private final List<String> motifs;
  private final int longest;
  private final Map<Alphabet, Plan> plans = new HashMap<>();

  private Locator(List<String> motifs, Options options, Tuning tuning) {
    this.motifs = motifs;
    this.options = options;
    this.tuning = tuning;
    int most = 1;
    for (int id = 0; id < motifs.size(); id++) {
      MotifCheck.requireWellFormed(id, motifs.get(id), options.mismatches());
      most = Math.max(most, motifs.get(id).length());
    }
    longest = most;
    if (options.alphabet() != null) {
      plan(options.alphabet());
    }
  }

  /** Returns a builder with no motifs and default options. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns all hits. It fails as {@link #forEach} does. */
  public List<Hit> findAll(InputStream in) throws IOException {
    List<Hit> hits = new ArrayList<>();
    forEach(in, hits::add);
    return hits;
  }

  /**
   * Passes each hit to the consumer, in this thread.
   *
   * @throws SequenceFormatException if the input is not FASTA or FASTQ, after the hits before the
   *     fault
   * @throws InvalidMotifException if the input is DNA or RNA, and a motif is not
   */
  public void forEach(InputStream in, Consumer<? super Hit> consumer) throws IOException {
    Search search = search(in, consumer);
    for (Batch batch = search.next(); batch != null; batch = search.next()) {
      batch.search((step, bytes) -> step.run());
    }
  }

  /** Begins a search that the caller spreads over threads. Nothing is read yet. */
  public Search search(InputStream in, Consumer<? super Hit> consumer) {
    Objects.requireNonNull(consumer, "consumer");
    return new Search(
        this, new Chunker(new SequenceReader(in), longest, options, tuning), consumer);
  }

  Plan plan(Alphabet alphabet) {
    synchronized (plans) {
      Plan plan = plans.get(alphabet);
      if (plan == null) {
        plan = new Plan(motifs, alphabet, options, tuning.seeding());
        plans.put(alphabet, plan);
      }
      return plan;
    }
  }

  /** Collects motifs and options, in any order. Not thread-safe. */
  public static final class Builder {
    private final List<String> motifs = new ArrayList<>();
    private boolean degenerate;
    private int mismatches;
    private boolean forwardOnly;
    private boolean circular;
    private boolean nonOverlapping;
    private boolean caseSensitive;
    private boolean matchAmbiguous;
    private @Nullable Alphabet alphabet;
    private Tuning tuning = Tuning.DEFAULT;

    private Builder() {}

    /** Adds a motif. Its id is the number of motifs before it. Equal motifs each get their hits. */
    public Builder add(CharSequence motif) {
      motifs.add(motif.toString());
      return this;
    }

    /** Adds motifs in the order of their iteration. */
    public Builder addAll(Iterable<? extends CharSequence> all) {
      for (CharSequence motif : all) {
        add(motif);
      }
      return this;
    }

    /** Lets an IUPAC code in a motif match the letters that it stands for, and not itself. */
    public Builder degenerate() {
      degenerate = true;
      return this;
    }

    /** Allows so many letters of a hit to differ. There are no insertions or deletions. */
    public Builder mismatches(int count) {
      if (count < 0) {
        throw new IllegalArgumentException("mismatches must not be negative: " + count);
      }
      mismatches = count;
      return this;
    }

    /** Leaves the reverse strand out. */
    public Builder forwardOnly() {
      forwardOnly = true;
      return this;
    }

    /** Lets a hit run over a record's end, once, and on at its beginning. */
    public Builder circular() {
      circular = true;
      return this;
    }

    /** Drops a hit that overlaps an earlier one of the same motif on the same strand. */
    public Builder nonOverlapping() {
      nonOverlapping = true;
      return this;
    }

    /** Counts a letter in the other case as a mismatch. */
    public Builder caseSensitive() {
      caseSensitive = true;
      return this;
    }

    /** Lets an IUPAC code in the text match if any letter that it stands for would. */
    public Builder matchAmbiguous() {
      matchAmbiguous = true;
      return this;
    }

    /**
     * Sets the alphabet of all input. Otherwise an input is protein if more than one in twenty of
     * its first 10,000 letters is an amino acid and no base: E, F, I, J, L, O, P, Q or Z.
     */
    public Builder alphabet(Alphabet alphabet) {
      this.alphabet = Objects.requireNonNull(alphabet, "alphabet");
      return this;
    }

    Builder tuning(Tuning tuning) {
      this.tuning = tuning;
      return this;
    }

    /**
     * Builds a locator. Its tables are made when the alphabet is known, in about the time it takes
     * to sort the motifs. The builder stays usable.
     *
     * @throws InvalidMotifException if a motif is empty, has a character that is no IUPAC code, has
     *     no more letters than mismatches, or has more than 16,777,216
     */
    public Locator build() {
      return new Locator(
          List.copyOf(motifs),
          new Options(
              degenerate,
              mismatches,
              forwardOnly,
              circular,
              nonOverlapping,
              caseSensitive,
              matchAmbiguous,
              alphabet),
          tuning);
    }
  }
}
