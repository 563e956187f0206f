package dev.bodkin.sequence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Random;

/** Inputs for tests. */
final class Inputs {
  private Inputs() {}

  static InputStream of(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }

  /** Returns a stream whose reads have at most so many bytes. */
  static InputStream trickle(byte[] bytes, int most) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, Math.min(length, most));
      }
    };
  }

  static String letters(Random random, String choices, int length) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append(choices.charAt(random.nextInt(choices.length())));
    }
    return text.toString();
  }

  /** Writes records r0, r1 and so on as FASTA or FASTQ, in some untidy way. */
  static byte[] file(Random random, List<String> records) {
    boolean fastq = random.nextBoolean();
    String end = List.of("\n", "\n", "\r\n", "\r", " \n\n").get(random.nextInt(5));
    int width = 1 + random.nextInt(90);
    StringBuilder file = new StringBuilder(random.nextInt(5) == 0 ? "\ufeff" : "");
    for (int r = 0; r < records.size(); r++) {
      String record = records.get(r);
      file.append(fastq ? "@r" : ">r")
          .append(r)
          .append(random.nextBoolean() ? " a > b" : "")
          .append(end);
      wrap(record, width, end, file);
      if (fastq) {
        file.append('+').append(end);
        wrap(letters(random, "@>+#;I!~", record.length()), width, end, file);
      }
    }
    return (random.nextBoolean() ? file.toString() : file.toString().stripTrailing())
        .getBytes(UTF_8);
  }

  private static void wrap(String text, int width, String end, StringBuilder file) {
    for (int at = 0; at < text.length(); at += width) {
      file.append(text, at, Math.min(text.length(), at + width)).append(end);
    }
  }
}
