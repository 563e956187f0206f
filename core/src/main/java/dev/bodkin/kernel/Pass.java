package dev.bodkin.kernel;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * One tight loop over a block, which is kept from being inlined into its callers.
 *
 * <p>Compiled alone, such a loop has its constants in registers. Inlined into a large method, it is
 * in some runs vectorised and in others not, or makes its constants anew in every step: it then
 * runs at half the speed or less. A library has no option or annotation against inlining, but the
 * compiler cannot see through a method handle that is not a constant.
 *
 * @param <S> what it reads
 * @param <T> what it writes
 */
public abstract class Pass<S, T> {
  /** Linking the handle takes milliseconds, so a JVM that searches little does without. */
  private static int directCalls = 200;

  /** Says that the JVM was given such an option, as by the launcher, so no handle is needed. */
  private static final boolean KEPT_APART = Vectors.isSet("bodkin.loopsKeptApart", "true");

  /** For subclasses. */
  protected Pass() {}

  /** Does the work. What {@code count} counts is up to the loop. */
  protected abstract void loop(S text, int from, T out, int count);

  /** Runs the loop. */
  public final void run(S text, int from, T out, int count) {
    if (KEPT_APART) {
      loop(text, from, out, count);
      return;
    } else if (directCalls > 0) {
      directCalls--; // threads race on it, which does no harm
      loop(text, from, out, count);
      return;
    }
    try {
      Barrier.loop.invokeExact(this, text, from, out, count);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new AssertionError("a loop has no checked exceptions", e);
    }
  }

  private static final class Barrier {
    @SuppressWarnings("FieldCanBeFinal") // it would then be a constant
    static MethodHandle loop = find();

    private static MethodHandle find() {
      MethodType type =
          MethodType.methodType(void.class, Object.class, int.class, Object.class, int.class);
      try {
        return MethodHandles.lookup().findVirtual(Pass.class, "loop", type);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("the method was renamed", e);
      }
    }
  }
}
