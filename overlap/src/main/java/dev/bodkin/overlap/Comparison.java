package dev.bodkin.overlap;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One run of a finder, from documents to the report. */
final class Comparison {
  private static final Comparator<Pair> RANK =
      Comparator.<Pair>comparingDouble(pair -> Math.max(pair.a().fraction(), pair.b().fraction()))
          .thenComparingInt(pair -> pair.a().sharedWords())
          .reversed();

  private final Settings settings;
  private final Lexicon lexicon = new Lexicon();
  private final Set<Document> documents;
  private final @Nullable Set<Document> sources;
  private final Set<Document> all;
  private final AtomicInteger done = new AtomicInteger();
  private final int steps;

  /** A document, and what has been found of it. */
  private record Entry(Document document, Words words, BitSet shared, List<Pair> pairs) {
    Share share(BitSet matched) {
      return new Share(document, matched.cardinality(), words.size());
    }

    void count(BitSet matched) {
      synchronized (shared) {
        shared.or(matched);
      }
    }
  }

  /** Without sources, the documents are compared with one another. */
  Comparison(Settings settings, List<Document> documents, @Nullable List<Document> sources) {
    this.settings = settings;
    this.documents = new LinkedHashSet<>(documents);
    this.sources = sources == null ? null : new LinkedHashSet<>(sources);
    all = new LinkedHashSet<>(documents);
    all.addAll(sources == null ? List.of() : sources);
    steps = all.size() + this.documents.size();
  }

  Report run() {
    Map<Document, Entry> entries = read();
    List<Entry> checked = longEnough(documents, entries);
    List<Entry> others = sources == null ? checked : longEnough(sources, entries);
    done.addAndGet(documents.size() - checked.size());
    Candidates candidates = new Candidates(others.stream().map(Entry::words).toList(), settings);
    Aligner aligner = new Aligner(settings, lexicon);
    Workers.run(
        checked.size(),
        settings.threads(),
        () -> {
          Candidates.Search search = candidates.new Search();
          return index -> {
            Entry entry = checked.get(index);
            BitSet found = search.of(entry.words());
            found.clear(0, sources == null ? index + 1 : 0);
            found.stream().forEach(other -> compare(entry, others.get(other), aligner));
            advance();
          };
        });
    return new Report(
        checked.stream().flatMap(entry -> entry.pairs().stream()).sorted(RANK).toList(),
        checked.stream()
            .map(entry -> entry.share(entry.shared()))
            .sorted(Comparator.comparingDouble(Share::fraction).reversed())
            .toList(),
        all.stream()
            .map(document -> Objects.requireNonNull(entries.get(document)).share(new BitSet()))
            .filter(share -> share.words() < settings.minWords())
            .toList());
  }

  private Map<Document, Entry> read() {
    Tokenizer tokenizer = new Tokenizer(lexicon);
    for (Document document : all) {
      Workers.stopIfInterrupted();
      tokenizer.add(document.text());
      advance();
    }
    settings.templates().forEach(tokenizer::add);
    List<Words> texts = tokenizer.finish();
    List<Template> templates =
        texts.subList(all.size(), texts.size()).stream()
            .map(words -> new Template(words, settings.minWords()))
            .toList();
    Map<Document, Entry> entries = new HashMap<>();
    for (Document document : all) {
      Words words = texts.get(entries.size());
      BitSet given = new BitSet();
      templates.forEach(template -> template.mark(words, given));
      Words own = given.isEmpty() ? words : words.without(given);
      entries.put(document, new Entry(document, own, new BitSet(), new ArrayList<>()));
    }
    return entries;
  }

  private List<Entry> longEnough(Set<Document> wanted, Map<Document, Entry> entries) {
    return wanted.stream()
        .map(document -> Objects.requireNonNull(entries.get(document)))
        .filter(entry -> entry.words().size() >= settings.minWords())
        .toList();
  }

  private void compare(Entry a, Entry b, Aligner aligner) {
    if (!a.document().isComparedWith(b.document())) {
      return;
    }
    Aligner.Alignment found = aligner.align(a.words(), b.words());
    if (!found.passages().isEmpty()) {
      a.pairs()
          .add(
              new Pair(
                  a.share(found.inA()),
                  b.share(found.inB()),
                  found.passages(),
                  a.words().spans(found.inA()),
                  b.words().spans(found.inB())));
      a.count(found.inA());
      if (sources == null) {
        b.count(found.inB());
      }
    }
  }

  private void advance() {
    settings.listener().advanced(done.incrementAndGet(), steps);
  }
}
