package dev.bodkin.cli.overlap;

import dev.bodkin.cli.command.Arguments;
import dev.bodkin.cli.command.Failure;
import dev.bodkin.cli.command.SharedFlags;
import dev.bodkin.cli.console.Console;
import dev.bodkin.cli.console.Progress;
import dev.bodkin.input.document.DocumentReader;
import dev.bodkin.input.encoding.Encoding;
import dev.bodkin.input.source.OsString;
import dev.bodkin.input.source.Source;
import dev.bodkin.input.source.Walk;
import dev.bodkin.overlap.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the files of a run, each once however often it is named, and lists those that fail. */
final class Intake {
  private final Console console;
  private final Progress progress;
  private final DocumentReader reader;
  private final boolean byFolder;

  /** By the file's identity. Empty for a file that failed or is no document. */
  private final Map<Object, Optional<Document>> seen = new HashMap<>();

  private final List<Skipped> skipped = new ArrayList<>();

  Intake(Arguments arguments, Console console, Progress progress) {
    this.console = console;
    this.progress = progress;
    Encoding encoding = SharedFlags.encoding(arguments);
    if (encoding instanceof Encoding.None) {
      throw new Failure(SharedFlags.ENCODING.name() + ": raw bytes have no words to compare");
    }
    long limit =
        arguments.number(
            OverlapFlags.MAX_SIZE, 1, DocumentReader.MAX_MEBIBYTES, OverlapFlags.DEFAULT_MAX_SIZE);
    reader = new DocumentReader(encoding, (int) limit);
    byFolder = arguments.has(OverlapFlags.GROUP_BY_FOLDER);
  }

  /** Returns the files that could not be read so far. */
  List<Skipped> skipped() {
    return skipped;
  }

  /** Returns a template's text. The file is then no document, even if it lies among them. */
  String template(String name) {
    try {
      Source source = Source.of(name, console.in());
      seen.put(identity(source), Optional.empty());
      return read(source);
    } catch (IOException e) {
      throw new Failure("--template " + name, e);
    }
  }

  /** Keeps the file that will be the report out of the documents, if it is an earlier report. */
  void reserveForReport(String name) {
    try {
      Path path = OsString.path(name);
      if (Files.isRegularFile(path) && (Files.size(path) == 0 || HtmlReport.isReport(path))) {
        seen.put(identity(Source.of(name, console.in())), Optional.empty());
      }
    } catch (IOException e) {
      throw new Failure(name, e);
    }
  }

  /** Tells whether a name is that of a file that was read as a document. */
  boolean isDocument(String name) {
    try {
      Object identity = identity(Source.of(name, console.in()));
      return seen.getOrDefault(identity, Optional.empty()).isPresent();
    } catch (IOException e) {
      return false; // then there is no such file to have been read
    }
  }

  /** Returns the documents that some operands stand for. */
  List<Document> documents(List<String> operands) {
    Set<Document> documents = new LinkedHashSet<>();
    for (String operand : operands) {
      Walk walk =
          new Walk(
              List.of(operand),
              console.in(),
              Walk.Folders.ENTERED_THROUGH_LINKS,
              (name, folder) -> name.equals(operand) || !isHidden(name));
      for (Walk.Entry entry = walk.next(); entry != null; entry = walk.next()) {
        if (entry instanceof Walk.Found found) {
          seen.computeIfAbsent(identity(found.source()), key -> document(found, operand))
              .ifPresent(documents::add);
          progress.update(() -> "Reading: " + seen.size() + " files");
        } else if (entry instanceof Walk.Fault fault) {
          skip(fault.name(), fault.cause());
        }
      }
    }
    return List.copyOf(documents);
  }

  /** Dot files, Word's lock files, and what macOS adds to a zip archive. */
  private static boolean isHidden(String name) {
    return name.startsWith(".") || name.startsWith("~$") || name.equals("__MACOSX");
  }

  private Optional<Document> document(Walk.Found found, String operand) {
    Source source = found.source();
    try {
      Document document = Document.of(source.name(), read(source));
      return Optional.of(byFolder ? document.by(author(found, operand)) : document);
    } catch (IOException e) {
      skip(source.name(), e);
      return Optional.empty();
    }
  }

  private String read(Source source) throws IOException {
    return reader.read(source, warning -> console.note(source.name() + ": " + warning));
  }

  /** Returns the first folder below the operand, or if there is none, the file's own. */
  private static String author(Walk.Found found, String operand) throws IOException {
    Path path = found.source().path();
    if (path == null) {
      return found.source().name();
    }
    Path below = OsString.path(operand).relativize(path);
    Path folder =
        below.getNameCount() > 1
            ? OsString.path(operand).resolve(below.getName(0))
            : path.toAbsolutePath().resolveSibling("");
    return folder.toAbsolutePath().normalize().toUri().toString();
  }

  /** Hard links are separate documents: tools that save space make them of identical files. */
  private static Object identity(Source source) {
    Path path = source.path();
    try {
      return path == null ? source.name() : path.toRealPath();
    } catch (IOException e) {
      return source.name(); // a pipe has no real path
    }
  }

  private void skip(String name, IOException cause) {
    Skipped file = new Skipped(name, Failure.describe(cause));
    skipped.add(file);
    console.note(file.message());
  }
}
