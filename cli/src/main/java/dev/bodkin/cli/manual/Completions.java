package dev.bodkin.cli.manual;

import dev.bodkin.cli.command.Arguments;
import dev.bodkin.cli.command.Flag;
import dev.bodkin.cli.command.Usage;
import java.util.List;
import java.util.stream.Collectors;

/** Completion scripts for bash and zsh. */
final class Completions {
  private static final String BASH =
      """
      # bash completion for bodkin
      _bodkin() {
        local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words=
        # bash makes a word of the = in --flag=value.
        if [[ $word == = ]]; then
          word=
        elif [[ $previous == = ]]; then
          previous=${COMP_WORDS[COMP_CWORD - 2]}
        fi
        if ((COMP_CWORD == 1)); then
          words='COMMANDS --help --version'
        else
          case "${COMP_WORDS[1]} $previous" in
      CASES    esac
        fi
        # shellcheck disable=SC2207 # no word has a space, and bash 3 has no mapfile
        COMPREPLY=($(compgen -W "$words" -- "$word"))
      }
      complete -o default -F _bodkin bodkin
      """;

  private static final String ZSH =
      """
      #compdef bodkin
      local -a bodkin_commands=(
      COMMANDS)
      if ((CURRENT == 2)); then
        _describe command bodkin_commands
        return
      fi
      shift words
      ((CURRENT--))
      case $words[1] in
      CASES
      esac
      """;

  private Completions() {}

  static String forBash(List<Usage> usages) {
    StringBuilder cases = new StringBuilder();
    for (Usage usage : usages) {
      for (Flag flag : usage.flags()) {
        if (!flag.choices().isEmpty()) {
          String labels =
              spellings(flag).stream()
                  .map(s -> "'" + usage.name() + " " + s + "'")
                  .collect(Collectors.joining(" | "));
          cases.append(
              "      " + labels + ") words='" + String.join(" ", flag.choices()) + "' ;;\n");
        }
      }
      String all =
          usage.flags().stream()
              .flatMap(flag -> spellings(flag).stream())
              .collect(Collectors.joining(" "));
      cases.append("      '" + usage.name() + " '*) [[ $word == -* ]] && words='" + all + "' ;;\n");
    }
    String names = usages.stream().map(Usage::name).collect(Collectors.joining(" "));
    return BASH.replace("COMMANDS", names).replace("CASES", cases);
  }

  static String forZsh(List<Usage> usages) {
    StringBuilder commands = new StringBuilder();
    StringBuilder cases = new StringBuilder();
    for (Usage usage : usages) {
      commands.append("  " + quote(usage.name() + ":" + usage.summary()) + "\n");
      cases.append("  " + usage.name() + ")\n    _arguments -s -S \\\n");
      for (Flag flag : usage.flags()) {
        spellings(flag)
            .forEach(spelling -> cases.append("      " + quote(zshSpec(spelling, flag)) + " \\\n"));
      }
      cases.append("      '*:file:_files'\n    ;;\n");
    }
    return ZSH.replace("COMMANDS", commands).replace("CASES\n", cases);
  }

  private static String zshSpec(String spelling, Flag flag) {
    String help = "[" + flag.help().replaceAll("[\\[\\]:\\\\]", "\\\\$0") + "]";
    if (flag.value().isEmpty()) {
      return "*" + spelling + help;
    }
    String attachment = !flag.implied().isEmpty() ? "=-" : spelling.startsWith("--") ? "=" : "+";
    String action = flag.value().equals("FILE") || flag.value().equals("PATH") ? "_files" : " ";
    if (!flag.choices().isEmpty()) {
      action = "(" + String.join(" ", flag.choices()) + ")";
    }
    return "*" + spelling + attachment + help + ":" + flag.value() + ":" + action;
  }

  private static List<String> spellings(Flag flag) {
    return flag.spellings().stream()
        .filter(spelling -> !spelling.equals(Arguments.NUMBER))
        .toList();
  }

  private static String quote(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }
}
