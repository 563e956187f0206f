/**
 * Exact string search. Start at {@link dev.bodkin.TextSearcher} or {@link dev.bodkin.ByteSearcher}.
 */
module dev.bodkin {
  requires static org.jspecify;

  exports dev.bodkin;
}
