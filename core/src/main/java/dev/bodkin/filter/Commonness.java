package dev.bodkin.filter;

import java.util.Arrays;

/** A rough guess at how often a unit occurs in text and code. Only speed depends on it. */
final class Commonness {
  private static final String LATIN = "etaoinsrhldcumfpgywbvkxjqz";
  private static final String CYRILLIC = "оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъ";
  private static final int[] OF_BYTE = table();

  private Commonness() {}

  /** Returns about how many of 1,000 units are this one, in text that has it at all. */
  static int of(char unit) {
    if (unit < OF_BYTE.length) {
      return OF_BYTE[unit];
    }
    int place = CYRILLIC.indexOf(unit);
    return place < 0 ? 4 : byPlace(place);
  }

  private static int[] table() {
    int[] table = new int[256];
    Arrays.fill(table, 3);
    Arrays.fill(table, '0', '9' + 1, 10);
    Arrays.fill(table, 0x80, 0xC0, 15); // bytes that continue a UTF-8 character
    Arrays.fill(table, 0xC0, 0xF0, 120); // and the few per script that begin one
    for (int place = 0; place < LATIN.length(); place++) {
      table[LATIN.charAt(place)] = byPlace(place);
      // Capitals keep the order of the small letters, for they stand in for them in folded text.
      table[LATIN.charAt(place) - ('a' - 'A')] = 1 + byPlace(place) / 6;
    }
    for (char c : "\0\t\n\r,.\"'()-_/=:".toCharArray()) {
      table[c] = 20;
    }
    table[' '] = 180;
    return table;
  }

  private static int byPlace(int place) {
    return (int) Math.ceil(90 * Math.pow(0.88, place));
  }
}
