package dev.bodkin.input.document;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;

/** The text of a web page's body, with a line for each block. */
final class HtmlText implements NodeVisitor {
  private static final Pattern CHARSET = Pattern.compile("(?i)charset=[\"']?(\\w[\\w.:-]*)");

  private final StringBuilder text = new StringBuilder();

  private HtmlText() {}

  /** Reads decoded markup. */
  static String of(String markup) {
    return text(Jsoup.parse(markup));
  }

  /** Reads markup whose encoding was guessed, or else its bytes, if it declares another. */
  static String of(String markup, byte[] bytes) {
    Document page = Jsoup.parse(markup);
    Matcher declared = CHARSET.matcher(page.select("meta[charset], meta[http-equiv]").outerHtml());
    if (declared.find() && Charset.isSupported(declared.group(1))) {
      // Declarations outlive conversions. One holds only if the bytes are not Unicode already.
      String decoded = new String(bytes, Charset.forName(declared.group(1)));
      byte[] utf8 = new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8);
      if (!Arrays.equals(utf8, bytes) && isPlausible(decoded)) {
        return of(decoded);
      }
    }
    return text(page);
  }

  /** C1 controls are what Windows-1252 looks like in a page that declares ISO 8859-1. */
  private static boolean isPlausible(String markup) {
    return markup.contains("<")
        && markup.chars().noneMatch(c -> c == 0 || c == 0xFFFD || (c >= 0x80 && c < 0xA0));
  }

  private static String text(Document page) {
    page.select("script, style, template, noscript, rt, rp").remove();
    HtmlText visitor = new HtmlText();
    page.body().traverse(visitor);
    return visitor.text.toString();
  }

  @Override
  public void head(Node node, int depth) {
    if (node instanceof TextNode words) {
      // Line ends are kept, since a hyphen before one may break a word.
      for (char c : words.getWholeText().toCharArray()) {
        if (c == '\n') {
          endLine();
        } else if ((c != ' ' && c != '\t' && c != '\r') || !endsInSpace()) {
          text.append(c == '\t' || c == '\r' ? ' ' : c);
        }
      }
    } else {
      tail(node, depth);
    }
  }

  @Override
  public void tail(Node node, int depth) {
    if (node instanceof Element element && breaksLine(element)) {
      endLine();
    }
  }

  private static boolean breaksLine(Element element) {
    return element.nameIs("br")
        || (element.isBlock() && !element.nameIs("ins") && !element.nameIs("del"));
  }

  private void endLine() {
    if (!text.isEmpty() && text.charAt(text.length() - 1) != '\n') {
      text.append('\n');
    }
  }

  private boolean endsInSpace() {
    return text.isEmpty() || Character.isWhitespace(text.charAt(text.length() - 1));
  }
}
