package dev.bodkin.input.source;

import dev.bodkin.input.encoding.LenientUtf8;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Arguments and file names, which are bytes to the system and need not be UTF-8. They are held as
 * strings in which a stray byte b is the lone surrogate U+DC00 + b, so that nothing is lost.
 */
public final class OsString {
  private static final int STRAY = 0xDC00;

  private OsString() {}

  /** Returns the string for some bytes. */
  public static String of(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < bytes.length) {
      int end = LenientUtf8.validUntil(bytes, at, bytes.length);
      text.append(new String(bytes, at, end - at, StandardCharsets.UTF_8));
      if (end < bytes.length) {
        text.append((char) (STRAY + (bytes[end] & 0xFF)));
      }
      at = end + 1;
    }
    return text.toString();
  }

  /** Returns the last part of a path. */
  public static String nameOf(Path path) {
    String name = String.valueOf(path.getFileName());
    if (name.indexOf('\ufffd') < 0) {
      return name;
    }
    // Only a path's URI shows its bytes.
    String raw = path.toUri().getRawPath().replaceFirst("/$", "");
    String escaped = raw.substring(raw.lastIndexOf('/') + 1).replace("+", "%2B");
    return of(
        URLDecoder.decode(escaped, StandardCharsets.ISO_8859_1)
            .getBytes(StandardCharsets.ISO_8859_1));
  }

  /** Returns the bytes that a string stands for. */
  public static byte[] bytes(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      if (isStray(text, i)) {
        bytes.writeBytes(text.substring(from, i).getBytes(StandardCharsets.UTF_8));
        bytes.write(text.charAt(i));
        from = i + 1;
      }
    }
    bytes.writeBytes(text.substring(from).getBytes(StandardCharsets.UTF_8));
    return bytes.toByteArray();
  }

  /** Returns a string as text, with stray bytes read as Windows-1252. */
  public static String text(String text) {
    return LenientUtf8.decode(bytes(text));
  }

  /** Returns the path that a name stands for. */
  public static Path path(String name) throws IOException {
    if (name.isEmpty()) {
      throw new NoSuchFileException(name);
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      if (File.separatorChar != '/' || name.indexOf('\0') >= 0) {
        throw new IOException(e.getReason(), e);
      }
      String base = name.startsWith("/") ? "file://" : Path.of("").toUri().toString();
      return Path.of(
          URI.create(
              base + HexFormat.of().withPrefix("%").formatHex(bytes(name)).replace("%2f", "/")));
    }
  }

  /** Returns a string with all that could drive a terminal written as an escape, such as \x1b. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || isStray(text, i)) {
        safe.append("\\x").append(HexFormat.of().toHexDigits((byte) c));
      } else if ((c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069)) {
        safe.append("\\u").append(HexFormat.of().toHexDigits(c)); // these reorder the line
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  private static boolean isStray(String text, int index) {
    return (text.charAt(index) & 0xFF80) == STRAY + 0x80
        && (index == 0 || !Character.isHighSurrogate(text.charAt(index - 1)));
  }
}
