package dev.bodkin.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library's jar, as the JDK's tools and a strict JVM see it. */
class CoreJarIT {
  private static final String JAR =
      Path.of("../core/target/bodkin-core-" + System.getProperty("test.version") + ".jar")
          .toAbsolutePath()
          .toString();

  private static final String PROGRAM =
      """
      public class Use {
        public static void main(String[] arguments) {
          var searcher = dev.bodkin.TextSearcher.builder().add("Needle").ignoreCase().build();
          System.out.println(searcher.count(("needle" + " ".repeat(1000)).repeat(10_000)));
          searcher.warmUp();
          System.out.println(searcher.engineInfo().usesVectors());
        }
      }
      """;

  @TempDir Path folder;

  private Run tool(String name, String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/" + name));
    command.addAll(List.of(arguments));
    return Shell.run(folder, Map.of(), command);
  }

  private void compile() throws Exception {
    Files.writeString(folder.resolve("Use.java"), PROGRAM);
    assertThat(tool("javac", "-Xlint:all", "-cp", JAR, "Use.java").err()).isEmpty();
  }

  @Test
  void itNeedsTheBaseModuleAlone() throws Exception {
    assertThat(tool("jdeps", "--print-module-deps", JAR).out())
        .isEqualToIgnoringNewLines("java.base");
  }

  @Test
  void itsVectorKernelLoadsFromTheModulePath() throws Exception {
    compile();
    Run run =
        tool(
            "java",
            "-p",
            JAR,
            "--add-modules=dev.bodkin,jdk.incubator.vector",
            "-Dbodkin.vectors=on",
            "-cp",
            ".",
            "Use");
    assertThat(run.out().lines()).containsExactly("10000", "true");
  }

  @Test
  void underASecurityManagerItStaysScalar() throws Exception {
    assumeTrue(Runtime.version().feature() < 24, "later JDKs have none");
    compile();
    Run run =
        tool(
            "java",
            "-Djava.security.manager",
            "--add-modules=jdk.incubator.vector",
            "-cp",
            JAR + File.pathSeparator + ".",
            "Use");
    assertThat(run.out().lines()).as(run.err()).containsExactly("10000", "false");
  }
}
