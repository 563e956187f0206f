package dev.bodkin.sequence;

import java.util.Locale;

/** Refuses motifs that cannot be searched for, and says what to write instead. */
final class MotifCheck {
  static final int MAX_LENGTH = 1 << 24;

  private MotifCheck() {}

  /** Checks what holds in every alphabet. */
  static void requireWellFormed(int id, String motif, int mismatches) {
    if (motif.isEmpty()) {
      throw new InvalidMotifException(id, motif, "is empty");
    }
    if (motif.length() > MAX_LENGTH) {
      throw new InvalidMotifException(id, motif, "has more than " + MAX_LENGTH + " letters");
    }
    for (int i = 0; i < motif.length(); i++) {
      char c = motif.charAt(i);
      if ((c < 'A' || c > 'Z') && (c < 'a' || c > 'z') && c != '-' && c != '*') {
        throw noCode(id, motif, i, advice(motif, i));
      }
    }
    if (mismatches >= motif.length()) {
      throw new InvalidMotifException(
          id,
          motif,
          "would match everywhere: mismatches ("
              + mismatches
              + ") must be fewer than its letters ("
              + motif.length()
              + ")");
    }
  }

  /** Returns the error for a letter that is fine in a protein, but not in this input. */
  static InvalidMotifException noBase(int id, String motif, int at) {
    boolean anyBase = "IXix".indexOf(motif.charAt(at)) >= 0;
    return noCode(id, motif, at, " for a base" + (anyBase ? "; N stands for any base" : ""));
  }

  private static InvalidMotifException noCode(int id, String motif, int at, String advice) {
    String letter = Character.toString(motif.codePointAt(at));
    return new InvalidMotifException(
        id,
        motif,
        "has '" + letter + "' at position " + (at + 1) + ", which is no IUPAC code" + advice);
  }

  private static String advice(String motif, int at) {
    int opening = "[(".indexOf(motif.charAt(at));
    int close = opening < 0 ? -1 : motif.indexOf("])".charAt(opening), at);
    if (close > 0) {
      String choices = motif.substring(at + 1, close).toUpperCase(Locale.ROOT);
      int wanted = bases(choices.replace("/", "").replace("|", ""));
      for (char code : "ACGTRYSWKMBDHVN".toCharArray()) {
        if (bases(String.valueOf(code)) == wanted) {
          return "; for " + motif.substring(at, close + 1) + " write the degenerate base " + code;
        }
      }
    }
    return motif.charAt(at) == '.' ? "; the degenerate base N stands for any" : "";
  }

  /** Returns the set of bases that codes stand for, or 0 if one is no code. */
  private static int bases(String codes) {
    int set = 0;
    for (int i = 0; i < codes.length(); i++) {
      String meaning = Alphabet.DNA.meaning(codes.charAt(i));
      if (meaning.isEmpty()) {
        return 0;
      }
      for (int j = 0; j < meaning.length(); j++) {
        set |= 1 << (meaning.charAt(j) & 31);
      }
    }
    return set;
  }
}
