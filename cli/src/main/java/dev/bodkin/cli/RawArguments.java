package dev.bodkin.cli;

import dev.bodkin.input.source.OsString;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Gets back the bytes of arguments that the JVM could not decode, where the system shows them. */
final class RawArguments {
  private RawArguments() {}

  /** Returns the arguments as {@link OsString}s. */
  static List<String> recover(String[] arguments) {
    for (String argument : arguments) {
      if (argument.indexOf('\ufffd') >= 0) {
        return reread(arguments);
      }
    }
    return List.of(arguments);
  }

  private static List<String> reread(String[] arguments) {
    try {
      String[] all =
          Files.readString(Path.of("/proc/self/cmdline"), StandardCharsets.ISO_8859_1)
              .split("\0", -1);
      List<String> recovered = new ArrayList<>();
      for (int i = Math.max(0, all.length - 1 - arguments.length); i < all.length - 1; i++) {
        recovered.add(OsString.of(all[i].getBytes(StandardCharsets.ISO_8859_1)));
      }
      return recovered.size() == arguments.length ? recovered : List.of(arguments);
    } catch (IOException e) {
      return List.of(arguments);
    }
  }
}
