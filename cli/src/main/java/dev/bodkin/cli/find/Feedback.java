package dev.bodkin.cli.find;

import dev.bodkin.input.source.Source;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Knows the file that standard output goes to. Reading that would feed on the output. */
final class Feedback {
  static final String FAULT = "input file is also the output";

  private final @Nullable Object output = identityOf("/dev/stdout");

  /** Tells whether a source is that file, by any name or as standard input. */
  boolean isOutput(Source source) {
    return output != null
        && output.equals(source.path() == null ? identityOf("/dev/stdin") : source.identity());
  }

  private static @Nullable Object identityOf(String device) {
    Source file = fileBehind(device);
    return file == null ? null : file.identity();
  }

  /** Returns the regular file that a standard stream is, if it is one. */
  static @Nullable Source fileBehind(String device) {
    try {
      Source file = Source.of(device, InputStream.nullInputStream());
      return file.isRegular() ? file : null;
    } catch (IOException e) {
      return null;
    }
  }
}
