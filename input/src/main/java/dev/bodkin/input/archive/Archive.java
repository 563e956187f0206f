package dev.bodkin.input.archive;

import dev.bodkin.input.stream.PeekStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The archive formats, told by content. */
public enum Archive {
  ZIP,
  TAR;

  private static final int TAR_MARK_AT = 257;

  /**
   * Returns the format that a stream is in, or null. On a pipe this may wait for a tar's header.
   */
  public static @Nullable Archive of(PeekStream in) {
    if (isZip(in)) {
      return ZIP;
    }
    int[] header = new int[TAR_MARK_AT + "ustar".length()];
    Arrays.setAll(header, i -> i < TAR_MARK_AT ? -1 : "ustar".charAt(i - TAR_MARK_AT));
    // A text could have the word there, but not a NUL where the name is padded.
    return in.startsWith(header) && in.head()[TAR_MARK_AT - 1] == 0 ? TAR : null;
  }

  /** Tells whether a stream is a zip archive, such as a jar. It waits for no more than it must. */
  public static boolean isZip(PeekStream in) {
    return in.startsWith('P', 'K', 3, 4) || in.startsWith('P', 'K', 5, 6);
  }
}
