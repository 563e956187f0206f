package dev.bodkin.input.document;

import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** What a file is. Its first bytes count for more than its name. */
enum Format {
  PDF,
  /** A zip archive, as DOCX and ODT are. */
  OFFICE,
  /** The container of old Office files, and of encrypted new ones. */
  COMPOUND,
  RTF,
  HTML,
  TEXT;

  private static final int HEAD = 1024;

  static Format of(String name, byte[] bytes) {
    String head = new String(bytes, 0, Math.min(HEAD, bytes.length), StandardCharsets.ISO_8859_1);
    if (head.startsWith("%PDF-")) {
      return PDF;
    } else if (head.startsWith("PK\3\4")) {
      return OFFICE;
    } else if (head.startsWith("\320\317\021\340")) {
      return COMPOUND;
    } else if (head.startsWith("{\\rtf")) {
      return RTF;
    }
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "pdf" -> PDF;
      case "docx", "odt" -> OFFICE;
      case "html", "htm", "xhtml" -> HTML;
      case "txt", "md" -> TEXT;
      default -> beginsAsHtml(head) ? HTML : TEXT;
    };
  }

  private static boolean beginsAsHtml(String head) {
    String start = head.replace("\357\273\277", "").stripLeading().toLowerCase(Locale.ROOT);
    return start.startsWith("<!doctype html") || start.startsWith("<html");
  }
}
