package dev.bodkin.input.document;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.text.PDFTextStripper;

/** The text of a PDF file. */
final class PdfText {
  /** A page with a picture and less text than this is a scan with a stamp or a page number. */
  private static final int LEAST_PAGE_TEXT = 100;

  /** The end mark is this near the end of a whole file. */
  private static final int TAIL = 4096;

  static {
    // Before PDFBox makes its first logger, which would write to standard error.
    System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
    FontMappers.set(new BundledFont());
  }

  private PdfText() {}

  static String of(byte[] bytes, SizeLimit limit, Consumer<String> warnings) throws IOException {
    int tail = Math.min(TAIL, bytes.length);
    if (!new String(bytes, bytes.length - tail, tail, StandardCharsets.ISO_8859_1)
        .contains("%%EOF")) {
      // PDFBox would recover some pages, and not say that others are missing.
      throw new Refusal("damaged: not a whole PDF file");
    }
    try (PDDocument document = Loader.loadPDF(bytes)) {
      Pages pages = new Pages(limit);
      pages.writeText(document, pages.text);
      String text = pages.text.toString();
      int count = document.getNumberOfPages();
      String scans = pages.scanned + " of " + count + " pages";
      if (2 * pages.scanned > count) {
        throw new Refusal("scanned: pictures without text on " + scans + "; run OCR on it first");
      } else if (text.isBlank()) {
        throw new Refusal("no text: it is blank, scanned or drawn; run OCR on it first");
      } else if (pages.scanned > 0) {
        warnings.accept("pictures without text on " + scans + "; only the text is compared");
      }
      return text;
    } catch (InvalidPasswordException e) {
      throw Refusal.encrypted();
    }
  }

  private static final class Pages extends PDFTextStripper {
    private final StringWriter text = new StringWriter();
    private final SizeLimit limit;
    private boolean pictured;
    private int scanned;

    Pages(SizeLimit limit) {
      this.limit = limit;
      setLineSeparator("\n");
      setPageEnd("\n");
    }

    @Override
    public void processPage(PDPage page) throws IOException {
      int before = text.getBuffer().length();
      pictured = false;
      super.processPage(page);
      limit.check(text.getBuffer().length());
      if (pictured && text.getBuffer().length() - before < LEAST_PAGE_TEXT) {
        scanned++;
      }
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
      pictured |=
          operator.getName().equals("BI")
              || (operator.getName().equals("Do")
                  && !operands.isEmpty()
                  && operands.get(0) instanceof COSName name
                  && getResources().isImageXObject(name));
      super.processOperator(operator, operands);
    }
  }
}
