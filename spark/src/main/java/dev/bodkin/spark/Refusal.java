package dev.bodkin.spark;

import java.util.function.Supplier;
import org.apache.spark.sql.AnalysisException;
import scala.Option;
import scala.collection.immutable.Map;

/** Reports a wrong call as Spark does: by an {@link AnalysisException}. */
final class Refusal {
  private Refusal() {}

  /** Runs a step that says what is wrong with a call by an {@link IllegalArgumentException}. */
  static <T> T reporting(SqlFunction function, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      // The one error condition of Spark's whose whole text is the caller's.
      throw undeclared(
          new AnalysisException(
              "USER_RAISED_EXCEPTION",
              new Map.Map1<>("errorMessage", function.sqlName() + ": " + e.getMessage()),
              Option.<Throwable>apply(e.getCause())));
    }
  }

  static RuntimeException ofNamedArguments(SqlFunction function) {
    throw undeclared(
        new AnalysisException(
            "NAMED_PARAMETERS_NOT_SUPPORTED",
            new Map.Map1<>("functionName", "`" + function.sqlName() + "`"),
            Option.<Throwable>empty()));
  }

  /** Scala has no checked exceptions, so its function types declare none. */
  @SuppressWarnings("unchecked")
  private static <X extends Exception> RuntimeException undeclared(Exception exception) throws X {
    throw (X) exception;
  }
}
