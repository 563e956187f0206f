package dev.bodkin;

import dev.bodkin.engine.Engine;
import java.util.Optional;

/**
 * How a searcher searches at one moment. The kernel can change from scalar to vector while a JVM
 * runs. The texts are for people and logs: their wording is not part of the contract.
 */
public final class EngineInfo {
  private final String engine;
  private final Engine.Kernels kernels;

  EngineInfo(Engine engine) {
    this.kernels = engine.kernels();
    this.engine = engine.describe();
  }

  /** Returns the engine, such as {@code rare bytes; Knuth-Morris-Pratt in reserve}. */
  public String engine() {
    return engine;
  }

  /** Returns the kernel, such as {@code vector, 256 bits} or {@code scalar}. */
  public String kernel() {
    return kernels.name();
  }

  /** Tells whether the engine runs on the Vector API. */
  public boolean usesVectors() {
    return kernels.whyScalar().isEmpty();
  }

  /** Returns why vectors are off, or nothing if they are on. */
  public Optional<String> whyNoVectors() {
    return usesVectors() ? Optional.empty() : Optional.of(kernels.whyScalar());
  }

  @Override
  public String toString() {
    String why = usesVectors() ? "" : " (" + kernels.whyScalar() + ")";
    return "engine: " + engine + "; kernel: " + kernel() + why;
  }
}
