package dev.bodkin.cli.command;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** An error that the user can act on. It is shown as one line, and the exit status is 2. */
public class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  /** Takes a line that names the file or option, and the cause. */
  public Failure(String reason) {
    super(reason);
    this.reason = reason;
  }

  /** Names a file and what went wrong with it. */
  public Failure(String file, IOException cause) {
    this(file + ": " + describe(cause));
  }

  /** Returns the line to show. */
  public String reason() {
    return reason;
  }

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
