package dev.bodkin.input.stream;

/** Hears what reading a file has to say beside its bytes. */
public interface Listener {
  /** Takes a warning that part of the file is not what it seems, or was left out. */
  void warn(String message);

  /** Is called before a decompressor takes so many bytes of the heap, and may wait. */
  default void beforeAllocating(long bytes) {}
}
