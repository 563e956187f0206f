package dev.bodkin.spark;

import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import scala.Function1;
import scala.Tuple3;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/**
 * Adds the functions to every session of an application that starts with {@code
 * spark.sql.extensions=dev.bodkin.spark.BodkinExtensions}. It has no state.
 */
public final class BodkinExtensions extends AbstractFunction1<SparkSessionExtensions, BoxedUnit> {
  /** Called by Spark. */
  public BodkinExtensions() {}

  @Override
  public BoxedUnit apply(SparkSessionExtensions extensions) {
    SparkVersion.require();
    for (SqlFunction function : SqlFunction.values()) {
      Function1<Seq<Expression>, Expression> builder =
          arguments -> CallAnalysis.analyse(function, CollectionConverters.asJava(arguments));
      extensions.injectFunction(
          new Tuple3<>(new FunctionIdentifier(function.sqlName()), function.info(), builder));
    }
    return BoxedUnit.UNIT;
  }
}
