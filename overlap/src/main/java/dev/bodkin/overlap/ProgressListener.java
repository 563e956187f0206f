package dev.bodkin.overlap;

/** Hears how far a comparison is. It may be called from several threads at once. */
@FunctionalInterface
public interface ProgressListener {
  /** Says that so many of the steps are done. Steps differ in length. */
  void advanced(int done, int steps);
}
