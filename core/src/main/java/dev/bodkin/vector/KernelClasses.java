package dev.bodkin.vector;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Defines the vector kernel's classes. They are stored under another suffix than {@code .class}, or
 * {@code jdeps} would report the incubating module as a dependency that is missing.
 */
public final class KernelClasses {
  private static final String KERNEL = "VectorKernel";

  private static @Nullable Class<?> defined;

  private KernelClasses() {}

  /** Returns the kernel's class. */
  public static synchronized Class<?> kernel() throws IOException, IllegalAccessException {
    if (defined == null) {
      // Its anonymous classes come first, since verifying it looks at them.
      int nested = 1;
      while (define(KERNEL + "$" + nested) != null) {
        nested++;
      }
      defined = define(KERNEL);
    }
    if (defined == null) {
      throw new IOException(KERNEL + ".bytecode is not in the jar");
    }
    return defined;
  }

  private static @Nullable Class<?> define(String name) throws IOException, IllegalAccessException {
    try (InputStream in = KernelClasses.class.getResourceAsStream(name + ".bytecode")) {
      return in == null ? null : MethodHandles.lookup().defineClass(in.readAllBytes());
    }
  }
}
