package dev.bodkin.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bodkin.cli.command.Flag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CommandLineTest {
  @ParameterizedTest
  @EnumSource(Commands.class)
  void helpHasEveryFlagAndExamplesAndFitsTheScreen(Commands command) {
    Run help = Run.of(command.word(), "--help");
    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("Examples:", "bodkin " + command.word());
    assertThat(help.out())
        .contains(command.create().usage().flags().stream().map(Flag::name).toList());
    assertThat(help.out().lines()).allMatch(line -> line.length() <= 80);
    assertThat(Run.of("help", command.word()).out()).isEqualTo(help.out());
    assertThat(Run.of("--help").out()).contains(command.word());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          fnid x                     | unknown command 'fnid'; did you mean 'find'?
          find --ignorecase x        | unknown option '--ignorecase'; did you mean '--ignore-case'?
          find --count-by x          | unknown option '--count-by'; did you mean '--count-by-pattern'?
          find -json x               | --threads: 'son' is not a whole number, or is too large
          find -Y x                  | unknown option '-Y'; see 'bodkin find --help'
          find                       | find needs a pattern, as in 'bodkin find PATTERN FILE'; see 'bodkin find --help'
          find x -A                  | -A needs a value: NUM
          find x -A -1               | --after-context must be at least 0, not -1
          find x --count=3           | --count takes no value
          find x --match=best        | --match: 'best' is not one of longest, first, all
          find x --json -v           | --invert-match cannot be used with --json
          find --hex abc             | --hex: 'abc' is not pairs of hex digits, such as 'de ad be ef'
          find -f absent             | absent: No such file or directory
          find x --encoding klingon  | --encoding: 'klingon' is unknown; try utf-16le, latin1, shift_jis, gbk or none
          """)
  void aMistakeGetsOneLineAndStatusTwo(String line, String message) {
    Run run = Run.of((Object[]) line.split(" "));
    assertThat(run.err()).isEqualTo("bodkin: " + message + "\n");
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void aPatternIsTakenAsTyped() {
    String text = "-x\n\"a\"\na\n@list\n=b\nb\n--\n";
    Run run =
        Run.withInput(
            text, "find", "-x", "-e", "-x", "-e", "\"a\"", "-e@list", "-e=b", "--regexp", "--");
    assertThat(run.out()).isEqualTo("-x\n\"a\"\n@list\n=b\n--\n");
    assertThat(Run.withInput(text, "find", "--", "-x", "-").out()).isEqualTo("-x\n");
  }
}
