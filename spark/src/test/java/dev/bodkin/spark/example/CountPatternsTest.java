package dev.bodkin.spark.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bodkin.spark.Sessions;
import dev.bodkin.spark.example.CountPatterns.Arguments;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CountPatternsTest {
  private static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    spark = Sessions.local();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void countsInTextWithTheCommonestFirst() throws Exception {
    Path input = Files.writeString(folder.resolve("my input.txt"), "Cat, \"dog\" \ncat cat\n");
    assertThat(run(input, "--options", "ignore_case"))
        .containsExactly("pattern,count", "cat,3", "\"\"\"dog\"\" \",1");
  }

  @Test
  void countsInAChosenColumnOfParquet() throws Exception {
    Path input = folder.resolve("table");
    spark.sql("SELECT 'cat' AS title, 'cat cat' AS body").write().parquet(input.toString());
    assertThatThrownBy(() -> run(input)).hasMessageContaining("[title, body]; choose one");
    assertThat(run(input, "--column", "body")).containsExactly("pattern,count", "cat,2");
  }

  @Test
  void refusesUtf16Input() throws Exception {
    Path input = Files.writeString(folder.resolve("input.txt"), "cat", StandardCharsets.UTF_16);
    assertThatThrownBy(() -> run(input)).hasMessageContaining("input.txt is UTF-16");
  }

  @Test
  void leavesAnExistingOutputAlone() throws Exception {
    Path output = Files.writeString(folder.resolve("counts"), "cat");
    assertThatThrownBy(() -> run(output)).hasMessageContaining("already exists");
    assertThat(output).hasContent("cat");
  }

  @Test
  void refusesAWrongCommandLine() {
    assertThatThrownBy(() -> Arguments.parse(List.of("a", "b"))).hasMessageContaining("OUTPUT");
    assertThatThrownBy(() -> Arguments.parse(List.of("-i"))).hasMessageContaining("option -i");
    assertThatThrownBy(() -> Arguments.parse(List.of("--column"))).hasMessageContaining("a value");
  }

  private List<String> run(Path input, String... options) throws Exception {
    Path patterns = Files.writeString(folder.resolve("patterns.txt"), "\"dog\" \ncat\nbird\n");
    Path output = folder.resolve("counts");
    List<String> words = new ArrayList<>(List.of(options));
    words.addAll(List.of(patterns.toString(), input.toString(), output.toString()));
    CountPatterns.run(spark, Arguments.parse(words));
    try (var files = Files.newDirectoryStream(output, "part-*.csv")) {
      return Files.readAllLines(files.iterator().next());
    }
  }
}
