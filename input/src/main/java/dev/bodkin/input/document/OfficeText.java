package dev.bodkin.input.document;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The text of a DOCX or ODT file, as it reads with all tracked changes accepted. */
final class OfficeText extends DefaultHandler {
  /**
   * A format's elements, by local name.
   *
   * @param holders those whose characters are text
   * @param skipped those with nothing of the text inside
   * @param symbols what some stand for, at their end
   */
  private record Markup(Set<String> holders, Set<String> skipped, Map<String, String> symbols) {}

  private static final Markup DOCX =
      new Markup(
          Set.of("t"),
          Set.of("del", "moveFrom", "Fallback", "pPr", "rt"),
          Map.of("p", "\n", "br", "\n", "cr", "\n", "tab", "\t", "noBreakHyphen", "-"));

  private static final Markup ODT =
      new Markup(
          Set.of("p", "h"),
          Set.of("tracked-changes", "annotation", "note-citation", "ruby-text", "binary-data"),
          Map.of("p", "\n", "h", "\n", "line-break", "\n", "tab", "\t", "s", " "));

  /** Word for the web numbers the main part. */
  private static final List<String> DOCX_BODIES =
      List.of("word/document.xml", "word/document2.xml");

  private static final List<String> DOCX_NOTES = List.of("word/footnotes.xml", "word/endnotes.xml");

  private final Markup markup;
  private final StringBuilder text = new StringBuilder();
  private int holderDepth;
  private int skippedDepth;

  private OfficeText(Markup markup) {
    this.markup = markup;
  }

  static String of(byte[] bytes, SizeLimit limit) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (String body : DOCX_BODIES) {
        if (zip.getEntry(body) != null) {
          StringBuilder text = new StringBuilder(parse(part(zip, body, limit), DOCX));
          for (String notes : DOCX_NOTES) {
            text.append(zip.getEntry(notes) == null ? "" : parse(part(zip, notes, limit), DOCX));
          }
          return text.toString();
        }
      }
      String manifest = "META-INF/manifest.xml";
      if (zip.getEntry(manifest) != null
          && new String(part(zip, manifest, limit), StandardCharsets.UTF_8)
              .contains("encryption-data")) {
        throw Refusal.encrypted();
      } else if (zip.getEntry("content.xml") == null) {
        throw new Refusal("unsupported: a zip archive that is neither DOCX nor ODT");
      }
      return parse(part(zip, "content.xml", limit), ODT);
    }
  }

  private static byte[] part(ZipFile zip, String name, SizeLimit limit) throws IOException {
    ZipArchiveEntry entry = zip.getEntry(name);
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw Refusal.encrypted();
    }
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = limit.readAll(in);
      CRC32 sum = new CRC32();
      sum.update(bytes);
      if (sum.getValue() != entry.getCrc()) {
        throw new Refusal("damaged: the checksum of " + name + " is wrong");
      }
      return bytes;
    }
  }

  private static String parse(byte[] xml, Markup markup) throws IOException {
    OfficeText handler = new OfficeText(markup);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      // Neither format has a document type, and without one there are no entities to fetch.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new ByteArrayInputStream(xml), handler);
    } catch (SAXException | ParserConfigurationException e) {
      throw new IOException(e);
    }
    return handler.text.toString();
  }

  @Override
  public void startElement(String uri, String name, String qualified, Attributes attributes) {
    if (skippedDepth > 0 || markup.skipped().contains(name)) {
      skippedDepth++;
      return;
    }
    if (name.equals("p") && !text.isEmpty() && text.charAt(text.length() - 1) != '\n') {
      text.append('\n'); // a note or a text box, in the middle of a paragraph
    }
    if (markup.holders().contains(name)) {
      holderDepth++;
    }
  }

  @Override
  public void endElement(String uri, String name, String qualified) {
    if (skippedDepth > 0) {
      skippedDepth--;
      return;
    }
    if (markup.holders().contains(name)) {
      holderDepth--;
    }
    text.append(markup.symbols().getOrDefault(name, ""));
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    if (holderDepth > 0 && skippedDepth == 0) {
      text.append(chars, start, length);
    }
  }
}
