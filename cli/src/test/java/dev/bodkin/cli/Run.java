package dev.bodkin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bodkin.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;

/** The outcome of running the program in this JVM. Arguments may be paths or any other objects. */
public record Run(int status, byte[] bytes, String err) {
  public static Run of(Object... words) {
    return withInput("", words);
  }

  public static Run withInput(String input, Object... words) {
    return withInput(input.getBytes(UTF_8), words);
  }

  public static Run withInput(byte[] input, Object... words) {
    return on(Console.Terminals.NONE, new ByteArrayInputStream(input), words);
  }

  public static Run on(Console.Terminals terminals, InputStream input, Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    List<String> line = Arrays.stream(words).map(String::valueOf).toList();
    int status = Main.run(line, new Console(input, out, err, terminals));
    return new Run(status, out.toByteArray(), err.toString(UTF_8));
  }

  public String out() {
    return new String(bytes, UTF_8);
  }
}
