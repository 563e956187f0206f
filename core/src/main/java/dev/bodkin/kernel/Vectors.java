package dev.bodkin.kernel;

import dev.bodkin.vector.KernelClasses;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Loads the vector kernel, if this JVM has the incubating module and can compile it. */
public final class Vectors {
  /** The system property that overrides the switch: {@code off}, or {@code on} for no warm-up. */
  public static final String PROPERTY = "bodkin.vectors";

  private static volatile @Nullable Kernel loaded;

  private Vectors() {}

  /**
   * Returns the vector kernel, compiled or not. A failure is not remembered, since a program may
   * load the module after its first search.
   *
   * @throws Unavailable with the reason, if there is none
   */
  public static Kernel load() throws Unavailable {
    Kernel kernel = loaded;
    if (kernel == null) {
      Optional<String> obstacle = obstacle();
      if (obstacle.isPresent()) {
        throw new Unavailable(obstacle.get());
      }
      kernel = instantiate();
      loaded = kernel;
    }
    return kernel;
  }

  /** Returns what keeps this JVM from vectors, as far as that shows without loading the kernel. */
  static Optional<String> obstacle() {
    try {
      return lookForObstacle();
    } catch (SecurityException e) {
      return Optional.of("a security manager forbids looking for vectors");
    }
  }

  private static Optional<String> lookForObstacle() {
    if ("off".equals(System.getProperty(PROPERTY))) {
      return Optional.of("-D" + PROPERTY + "=off is set");
    }
    String mode = System.getProperty("java.vm.info", "");
    if (mode.contains("interpreted mode") || mode.contains("emulated-client")) {
      return Optional.of("the JVM's optimising compiler is off");
    }
    try {
      Class<?> api =
          Class.forName("jdk.incubator.vector.Vector", false, Vectors.class.getClassLoader());
      Vectors.class.getModule().addReads(api.getModule());
      return Optional.empty();
    } catch (ClassNotFoundException e) {
      return Optional.of("the JVM was started without --add-modules jdk.incubator.vector");
    }
  }

  static boolean isForced() {
    return isSet(PROPERTY, "on");
  }

  static boolean isSet(String property, String value) {
    try {
      return value.equals(System.getProperty(property));
    } catch (SecurityException e) {
      return false;
    }
  }

  private static Kernel instantiate() throws Unavailable {
    try {
      return KernelClasses.kernel().asSubclass(Kernel.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException | IOException | SecurityException | LinkageError e) {
      throw new Unavailable(
          "the vector kernel does not load: " + (e.getCause() == null ? e : e.getCause()));
    }
  }

  /** Says why there is no vector kernel. */
  public static final class Unavailable extends Exception {
    private static final long serialVersionUID = 1;

    private final String reason;

    Unavailable(String reason) {
      super(reason, null, false, false);
      this.reason = reason;
    }

    /** Returns the reason, worded for users. */
    public String reason() {
      return reason;
    }
  }
}
