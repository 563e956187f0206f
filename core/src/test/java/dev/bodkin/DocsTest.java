package dev.bodkin;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the Java in the docs, and checks each value that a comment claims. */
class DocsTest {
  private static final String PROGRAM =
      """
      import dev.bodkin.*;
      import java.io.*;
      import java.util.*;
      import java.util.logging.*;
      import static java.nio.charset.StandardCharsets.UTF_8;
      public class Example {
        static void is(Object value, String claimed) {
          if (!String.valueOf(value).equals(claimed)) throw new AssertionError(value + " is not " + claimed);
        }
        public static void run() throws Exception { %s }
      }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/library.md"})
  void theExamplesDoWhatTheySay(String page, @TempDir Path folder) throws Exception {
    String blocks =
        Pattern.compile("(?s)```java\n(.*?)```")
            .matcher(Files.readString(Path.of("..", page)))
            .results()
            .map(
                block ->
                    "{"
                        + block.group(1).replaceAll("(?m)^(.*); *// => (.*)$", "is($1, \"$2\");")
                        + "}")
            .collect(Collectors.joining());
    assertThat(blocks).contains("is(");
    Path source = Files.writeString(folder.resolve("Example.java"), PROGRAM.formatted(blocks));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-cp", "target/classes", source.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass("Example").getMethod("run").invoke(null);
    }
  }
}
