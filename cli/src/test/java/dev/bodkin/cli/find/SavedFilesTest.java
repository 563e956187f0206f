package dev.bodkin.cli.find;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bodkin.cli.Run;
import dev.bodkin.cli.console.Console;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Texts and lists as people save them give what clean UTF-8 gives. */
class SavedFilesTest {
  private static final String TEXT = "un café\nCAFÉ\n\ncafés à 5 €\nthe end\n";

  @TempDir Path folder;

  record Saving(String charset, String mark, String lineEnd, boolean lastLineEnd) {
    byte[] save(String text) {
      return (mark + (lastLineEnd ? text : text.stripTrailing()).replace("\n", lineEnd))
          .getBytes(Charset.forName(charset));
    }
  }

  static Stream<Saving> savings() {
    return Stream.of(
            "UTF-8",
            "UTF-16LE",
            "UTF-16BE",
            "windows-1252",
            "\ufeffUTF-8",
            "\ufeffUTF-16LE",
            "\ufeffUTF-16BE",
            "\ufeffUTF-32LE")
        .flatMap(
            name ->
                Stream.of("\n", "\r\n", "\r")
                    .flatMap(
                        end ->
                            Stream.of(true, false)
                                .map(
                                    last ->
                                        new Saving(
                                            name.replace("\ufeff", ""),
                                            name.replaceAll("[^\ufeff]", ""),
                                            end,
                                            last))));
  }

  @ParameterizedTest
  @MethodSource("savings")
  void textsAndListsReadTheSame(Saving saving) throws IOException {
    Path text = Files.write(folder.resolve("text"), saving.save(TEXT));
    Path list = Files.write(folder.resolve("list"), saving.save("café\n5 €\nthe end\n"));
    assertThat(Run.of("find", "-nf", list, text).out())
        .isEqualTo("1:un café\n4:cafés à 5 €\n5:the end\n");
    assertThat(Run.of("find", "-ixf", list, text).out()).isEqualTo("CAFÉ\nthe end\n");
    assertThat(Run.of("find", "-wc", "caf", text).out()).isEqualTo("0\n");
    assertThat(Run.of("find", "-n", "-A1", "un ", text).out()).isEqualTo("1:un café\n2-CAFÉ\n");
    assertThat(Run.of("find", "-c", "", text).out()).isEqualTo("5\n");

    Run json = Run.of("find", "--json", "à 5", text);
    long start =
        saving.save(TEXT.substring(0, TEXT.indexOf('à')) + "x").length
            - saving.save("xx").length
            + saving.save("x").length;
    assertThat(BeyondGrepTest.field("start", json)).containsExactly(start);
    assertThat(BeyondGrepTest.field("end", json))
        .containsExactly((long) saving.save(TEXT.substring(0, TEXT.indexOf(" €"))).length);
    assertThat(json.err().isEmpty()).isEqualTo(!saving.charset().equals("windows-1252"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void utf16WithoutAMarkIsRecognisedInAnyScript(String charset) {
    for (String text :
        List.of("привет мир\nпока\n", "你好世界\n再见一切\n", "こんにちは世界\nテスト\n", "a \ud83d\ude00\nb\n")) {
      String first = text.lines().findFirst().orElseThrow();
      assertThat(Run.withInput(text.getBytes(Charset.forName(charset)), "find", "-x", first).out())
          .isEqualTo(first + "\n");
    }
  }

  @Test
  void binaryDataIsNotTakenForUtf16() {
    for (String data :
        List.of("foo\0bar\n", "foo\0bar\0", "\0\1\2foo\n\n", "hello world\0foo bar\n")) {
      assertThat(Run.withInput(data, "find", "foo").err())
          .isEqualTo("bodkin: (standard input): binary file matches\n");
    }
  }

  @Test
  void strayBytesFarIntoAFileAreReadAsWindows1252AndSaidOnce() throws IOException {
    String padding = "cafÃ© au lait\n".repeat(400_000);
    Path file =
        Files.write(
            folder.resolve("mixed"),
            (padding + "caf\u00e9 Ã¼ber\nna\u00efve\n").getBytes(ISO_8859_1));
    Run run = Run.of("find", "-hb", "café über", file, file);
    assertThat(run.out()).isEqualTo((padding.length() + ":café über\n").repeat(2));
    assertThat(run.err().lines()).singleElement().asString().contains("mixed", "Windows-1252");
    assertThat(Run.of("find", "-c", "café", file).out()).isEqualTo("400001\n");
    assertThat(Run.of("find", "ve", file).err()).contains("Windows-1252");
    assertThat(Run.of("find", "-m1", "lait", file).err()).isEmpty();
    assertThat(Run.of("find", "-c", "ber", file).err()).isEmpty();
  }

  @Test
  void accentsMatchInBothSpellings() {
    String text = "caf\u00e9\ncafe\u0301\ncafe\n";
    assertThat(Run.withInput(text, "find", "-c", "caf\u00e9").out()).isEqualTo("2\n");
    assertThat(Run.withInput(text, "find", "-xi", "--count-by-pattern", "CAFE\u0301").out())
        .isEqualTo("2\tCAFE\u0301\n");
    assertThat(Run.withInput(text, "find", "-c", "--encoding=none", "caf\u00e9").out())
        .isEqualTo("1\n");
  }

  @Test
  void aNamedEncodingServesTextsAndListsThatAreNotUtf8() throws IOException {
    Charset japanese = Charset.forName("Shift_JIS");
    Path text = Files.write(folder.resolve("text"), "表示\n日本語の表\n".getBytes(japanese));
    for (Charset charset : List.of(japanese, UTF_8)) {
      assertThat(
              Run.withInput(
                      "の表\n".getBytes(charset), "find", "--encoding=shift_jis", "-ob", "-f-", text)
                  .out())
          .isEqualTo("11:の表\n");
    }
    assertThat(Run.of("find", "--encoding=shift_jis", "\\", text).status()).isOne();
  }

  @Test
  void noEncodingMeansRawBytes() {
    byte[] raw = "\u00ef\u00bb\u00bfcaf\u00e9\r\n".getBytes(ISO_8859_1);
    Run run = Run.withInput(raw, "find", "--encoding", "none", "caf\udce9");
    assertThat(run.bytes()).isEqualTo(raw);
    assertThat(run.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void aPipeThatGivesOneByteAtATimeReadsTheSame(String charset) {
    InputStream slow =
        new ByteArrayInputStream(TEXT.replace("\n", "\r\n").getBytes(Charset.forName(charset))) {
          @Override
          public int read(byte[] buffer, int offset, int length) {
            return super.read(buffer, offset, 1);
          }
        };
    assertThat(Run.on(Console.Terminals.NONE, slow, "find", "-n", "€").out())
        .isEqualTo("4:cafés à 5 €\n");
  }
}
