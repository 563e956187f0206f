package dev.bodkin.input.document;

import dev.bodkin.input.Content;
import dev.bodkin.input.Reading;
import dev.bodkin.input.encoding.Encoding;
import dev.bodkin.input.fault.OverLimit;
import dev.bodkin.input.source.OsString;
import dev.bodkin.input.source.Source;
import dev.bodkin.input.stream.Listener;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Turns a file into its text. Nothing that a document refers to is opened. For one thread. */
public final class DocumentReader {
  /** The largest limit, in MiB, under which a text still fits in a string. */
  public static final int MAX_MEBIBYTES = 1000;

  private static final double MAX_STRAYS = 0.15;

  private static final Reading RAW = Reading.text(new Encoding.None());

  private final Encoding encoding;
  private final SizeLimit limit;

  private interface Parser {
    String text() throws IOException;
  }

  /** Takes the encoding of plain text, and the most MiB that a file may be or unpack to. */
  public DocumentReader(Encoding encoding, int mebibytes) {
    this.encoding = encoding;
    limit = new SizeLimit(mebibytes);
  }

  /**
   * Returns a file's text.
   *
   * @param warnings hears of parts that had to be left out
   * @throws IOException with the cause, if there is no text to be trusted
   */
  public String read(Source source, Listener warnings) throws IOException {
    limit.check(source.size());
    byte[] bytes;
    try (Content content = Content.open(source, RAW, warnings)) {
      bytes = limit.readAll(content.stream());
    }
    return switch (Format.of(source.name(), bytes)) {
      case PDF -> parse("PDF", () -> PdfText.of(bytes, limit, warnings::warn));
      case OFFICE -> parse("DOCX or ODT", () -> OfficeText.of(bytes, limit));
      case HTML -> {
        String markup = decode(source, bytes);
        yield parse(
            "HTML",
            () ->
                encoding instanceof Encoding.Auto
                    ? HtmlText.of(markup, bytes)
                    : HtmlText.of(markup));
      }
      case TEXT -> decode(source, bytes);
      case RTF -> throw new Refusal("unsupported: RTF; save it as DOCX, ODT or PDF");
      case COMPOUND ->
          throw isEncryptedOffice(bytes)
              ? Refusal.encrypted()
              : new Refusal("unsupported: an old Office format; save it as DOCX, ODT or PDF");
    };
  }

  private String decode(Source source, byte[] bytes) throws IOException {
    Source again = Source.ofBytes(source.name(), bytes);
    try (Content content = Content.open(again, Reading.text(encoding), heardAlready -> {})) {
      byte[] utf8 = content.stream().readAllBytes();
      if (!content.isBinary()) {
        return new String(utf8, StandardCharsets.UTF_8);
      } else if (isMostlyText(utf8)) {
        return OsString.text(OsString.of(utf8));
      }
      throw new Refusal("unsupported: a binary file, not text, DOCX, ODT, PDF or HTML");
    }
  }

  /** Text that was scraped or converted may have stray NULs. Binary data is full of such things. */
  private static boolean isMostlyText(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    long strays =
        text.chars().filter(c -> c == 0xFFFD || (c < ' ' && !Character.isWhitespace(c))).count();
    return strays < MAX_STRAYS * text.length();
  }

  /** Whatever a bad file does to a parser, it must not end the run. */
  private static String parse(String format, Parser parser) throws IOException {
    try {
      return parser.text();
    } catch (Refusal | OverLimit e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw new Refusal("damaged: it cannot be read as " + format);
    } catch (OutOfMemoryError e) {
      throw new OverLimit(OverLimit.Limit.HEAP, "oversized: it does not fit in memory");
    }
  }

  private static boolean isEncryptedOffice(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_16LE).contains("EncryptedPackage");
  }
}
