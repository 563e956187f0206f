package dev.bodkin.trace;

import dev.bodkin.Algorithm;
import dev.bodkin.RollingHash;
import dev.bodkin.automaton.Trie;
import dev.bodkin.classic.KnuthMorrisPratt;
import dev.bodkin.classic.Naive;
import dev.bodkin.classic.OnePatternAlgorithm;
import dev.bodkin.classic.RabinKarp;
import dev.bodkin.classic.ZAlgorithm;
import dev.bodkin.pattern.Folding;
import dev.bodkin.pattern.PatternList;
import dev.bodkin.pattern.PatternSet;
import dev.bodkin.step.Steps;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Runs the classic algorithms over a whole text, with a listener. Each char is one character. */
public final class Tracer {
  private final PatternSet patterns;
  private final List<RollingHash> hashes;
  private final IntUnaryOperator values;

  /** Takes the patterns, Rabin-Karp's hash functions, and the value that they give each char. */
  public Tracer(List<String> patterns, List<RollingHash> hashes, IntUnaryOperator values) {
    PatternList.Builder list = new PatternList.Builder();
    patterns.forEach(list::add);
    this.patterns = new PatternSet(list.build(), Folding.NONE);
    this.hashes = hashes;
    this.values = values;
  }

  /** Prepares an algorithm and searches. The listener may throw to stop it. */
  public void run(Algorithm algorithm, char[] text, Steps steps) {
    switch (algorithm) {
      case NAIVE -> runEach(Naive::new, text, steps);
      case KMP -> runEach(pattern -> new KnuthMorrisPratt(pattern, steps), text, steps);
      case Z -> runEach(pattern -> new ZAlgorithm(pattern, steps), text, steps);
      case RABIN_KARP -> {
        RabinKarp rabinKarp = new RabinKarp(patterns, hashes, values, steps);
        steps.prepared();
        rabinKarp.search(text, text.length, text.length, (start, rank) -> {}, steps);
      }
      case AHO_CORASICK -> {
        Trie trie = new Trie(patterns, steps);
        steps.prepared();
        trie.search(patterns, text, steps);
      }
      case AUTO -> throw new IllegalArgumentException("AUTO has no steps to report");
    }
  }

  private void runEach(Function<char[], OnePatternAlgorithm> algorithm, char[] text, Steps steps) {
    List<Integer> asListed =
        IntStream.range(0, patterns.size())
            .boxed()
            .sorted(Comparator.comparingInt(patterns::id))
            .toList();
    for (int rank : asListed) {
      int id = patterns.id(rank);
      steps.began(id);
      OnePatternAlgorithm prepared = algorithm.apply(patterns.units(rank));
      steps.prepared();
      prepared.search(text, text.length, start -> steps.found(id, start), steps);
    }
  }
}
