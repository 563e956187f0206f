package dev.bodkin;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;

class PatternTablesPropertiesTest {
  @Example
  void giveTheTextbookValues() {
    assertThat(PatternTables.prefixFunction("ababaca")).containsExactly(0, 0, 1, 2, 3, 0, 1);
    assertThat(PatternTables.zArray("aabxaab")).containsExactly(7, 1, 0, 0, 3, 1, 0);
    assertThat(PatternTables.prefixFunction("")).isEmpty();
    assertThat(PatternTables.zArray("")).isEmpty();
  }

  @Property(seed = "1")
  void followTheirDefinitions(
      @ForAll @CharRange(from = 'a', to = 'b') @StringLength(max = 30) String pattern) {
    for (int i = 0; i < pattern.length(); i++) {
      int border = i;
      while (!pattern.substring(0, i + 1).endsWith(pattern.substring(0, border))) {
        border--;
      }
      int shared = pattern.length() - i;
      while (!pattern.regionMatches(0, pattern, i, shared)) {
        shared--;
      }
      assertThat(PatternTables.prefixFunction(pattern)[i]).isEqualTo(border);
      assertThat(PatternTables.zArray(pattern)[i]).isEqualTo(shared);
    }
  }
}
