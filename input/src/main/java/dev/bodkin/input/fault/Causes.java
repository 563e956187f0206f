package dev.bodkin.input.fault;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Puts exceptions into words. */
public final class Causes {
  private Causes() {}

  /** Words a cause as the system's own tools do, without the file's name. */
  public static String describe(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "No such file or directory";
    } else if (cause instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (cause instanceof NotDirectoryException) {
      return "Not a directory";
    } else if (cause instanceof FileSystemException e && e.getReason() != null) {
      return e.getReason().replace(" or unable to access attributes of symbolic link", "");
    } else if (cause.getMessage() != null) {
      return cause.getMessage();
    }
    return cause instanceof EOFException ? "it ends too early" : cause.toString();
  }
}
