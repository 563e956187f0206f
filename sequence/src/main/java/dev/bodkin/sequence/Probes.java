package dev.bodkin.sequence;

import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * What is looked for in the forward text: each motif, and its reverse complement for the other
 * strand. Probes are numbered in the order in which hits at one place are reported.
 */
final class Probes {
  final Alphabet alphabet;
  final Rules rules;
  final int mismatches;
  final int longest;

  private final int strands;
  private final byte[][] letters;
  private final byte[] complements;

  Probes(List<String> motifs, Alphabet alphabet, Options options) {
    this.alphabet = alphabet;
    rules = new Rules(alphabet, options);
    mismatches = options.mismatches();
    strands = options.forwardOnly() || alphabet == Alphabet.PROTEIN ? 1 : 2;
    complements = alphabet.complements();
    letters = new byte[motifs.size() * strands][];
    int most = 1;
    for (int id = 0; id < motifs.size(); id++) {
      byte[] motif = motifs.get(id).getBytes(StandardCharsets.US_ASCII);
      for (int i = 0; i < motif.length; i++) {
        if (!rules.learn(motif[i]) || (strands == 2 && !rules.learn(complements[motif[i]]))) {
          throw MotifCheck.noBase(id, motifs.get(id), i);
        }
      }
      letters[id * strands] = motif;
      if (strands == 2) {
        letters[id * strands + 1] = reverseComplement(motif, 0, motif.length);
      }
      most = Math.max(most, motif.length);
    }
    longest = most;
  }

  int count() {
    return letters.length;
  }

  byte[] letters(int probe) {
    return letters[probe];
  }

  int motif(int probe) {
    return probe / strands;
  }

  Strand strand(int probe) {
    return probe % strands == 0 ? Strand.FORWARD : Strand.REVERSE;
  }

  byte[] reverseComplement(byte[] text, int start, int length) {
    byte[] reversed = new byte[length];
    for (int i = 0; i < length; i++) {
      reversed[length - 1 - i] = complements[text[start + i]];
    }
    return reversed;
  }
}
