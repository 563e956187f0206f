package dev.bodkin.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class LocatorPropertiesTest {
  private static final int SWITCHES = 6;
  private static final int[] MISMATCHES = {0, 0, 0, 1, 1, 2, 3, 4, 7, 66};
  private static final List<String> BASES =
      List.of("ACGT", "AT", "A", "ACGUacgt", "ACGT".repeat(12) + "N", "ACGTACGTRYSWKMBDHVNnr-");
  private static final List<String> RESIDUES = List.of("ACDEFGHIKLMNPQRSTVWY", "DNEQILBZJXTUdx*");

  @Property(tries = 20, seed = "6", shrinking = ShrinkingMode.OFF)
  void everyMixOfOptionsAgreesWithBruteForce(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    for (int switches = 0; switches < 1 << SWITCHES; switches++) {
      Options options =
          new Options(
              (switches & 1) != 0,
              MISMATCHES[random.nextInt(MISMATCHES.length)],
              (switches & 2) != 0,
              (switches & 4) != 0,
              (switches & 8) != 0,
              (switches & 16) != 0,
              (switches & 32) != 0,
              Alphabet.values()[random.nextInt(3)]);
      check(random, options);
    }
  }

  private static void check(Random random, Options options) throws IOException {
    List<String> pools = options.alphabet() == Alphabet.PROTEIN ? RESIDUES : BASES;
    String pool = pools.get(random.nextInt(pools.size()));
    List<String> records = new ArrayList<>();
    for (int count = random.nextInt(5); count > 0; count--) {
      records.add(
          Inputs.letters(
              random,
              pool,
              random.nextInt(random.nextInt(20) == 0 ? 1500 : 1 << random.nextInt(8))));
    }
    List<String> motifs = new ArrayList<>();
    for (int count = 1 + random.nextInt(6); count > 0; count--) {
      motifs.add(motif(random, options, pool, records));
    }
    List<Hit> expected = new BruteForce(options).hits(records, motifs);
    byte[] file = Inputs.file(random, records);
    for (Tuning.Seeding seeding : List.of(Tuning.Seeding.NEVER, Tuning.Seeding.WHEN_POSSIBLE)) {
      Tuning tuning = new Tuning(1 << random.nextInt(12), 8 << random.nextInt(12), seeding);
      Locator locator = builder(options).addAll(motifs).tuning(tuning).build();
      assertThat(locator.findAll(Inputs.trickle(file, 1 << random.nextInt(12))))
          .as("%s %s %s in %s", options, tuning, motifs, records)
          .isEqualTo(expected);
    }
  }

  /** Random motifs seldom occur, so most are cut from a record, and then changed a little. */
  private static String motif(Random random, Options options, String pool, List<String> records) {
    int length = options.mismatches() + 1 + random.nextInt(1 << random.nextInt(8));
    String source = records.isEmpty() ? "" : records.get(random.nextInt(records.size())).repeat(2);
    source += Inputs.letters(random, pool, length);
    int start = random.nextInt(source.length() - length + 1);
    char[] letters = source.substring(start, start + length).toCharArray();
    for (int changes = random.nextInt(options.mismatches() + 2); changes > 0; changes--) {
      letters[random.nextInt(length)] = pool.charAt(random.nextInt(pool.length()));
    }
    boolean protein = options.alphabet() == Alphabet.PROTEIN;
    for (int at = random.nextInt(length);
        options.degenerate() && at < length && random.nextInt(5) > 0;
        at++) {
      letters[at] = Inputs.letters(random, protein ? "XXBZJ" : "NNNNNNRYSWKMBDHV", 1).charAt(0);
    }
    String motif = new String(letters);
    return !protein && random.nextBoolean()
        ? new BruteForce(options).reverseComplement(motif)
        : motif;
  }

  private static Locator.Builder builder(Options options) {
    Locator.Builder builder =
        Locator.builder().mismatches(options.mismatches()).alphabet(options.alphabet());
    builder = options.degenerate() ? builder.degenerate() : builder;
    builder = options.forwardOnly() ? builder.forwardOnly() : builder;
    builder = options.circular() ? builder.circular() : builder;
    builder = options.nonOverlapping() ? builder.nonOverlapping() : builder;
    builder = options.caseSensitive() ? builder.caseSensitive() : builder;
    return options.matchAmbiguous() ? builder.matchAmbiguous() : builder;
  }

  @Property(tries = 10, seed = "7", shrinking = ShrinkingMode.OFF)
  void aSetThatIsPartSeededAndPartScannedAgreesWithBruteForce(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    Options options =
        new Options(
            true, random.nextInt(3), false, true, false, false, random.nextBoolean(), Alphabet.DNA);
    String pool = "ACGT".repeat(100) + "N";
    List<String> records = List.of(Inputs.letters(random, pool, 2000));
    List<String> motifs = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      motifs.add(motif(random, options, pool, records));
    }
    assertThat(
            builder(options)
                .addAll(motifs)
                .build()
                .findAll(Inputs.trickle(Inputs.file(random, records), 999)))
        .isNotEmpty()
        .isEqualTo(new BruteForce(options).hits(records, motifs));
  }
}
