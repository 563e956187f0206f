package dev.bodkin.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.sql.catalyst.analysis.ResolveTimeZone;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.VariableReference;
import org.jspecify.annotations.Nullable;

/**
 * A constant argument with its {@linkplain QueryInputs inputs} cut out. Only those go into the
 * plan, so no rule walks a long list because one pattern of it is a variable.
 *
 * @param body the argument, with a numbered reference in place of each input
 * @param label its short SQL, the same in every run; null if it has no inputs, as its value then
 *     names it
 */
record Template(Expression body, @Nullable String label) implements Serializable {
  private static final int MAX_SHOWN_CHARS = 200;

  /** Adds the inputs of a constant argument to a list, and returns the rest. */
  static Template cut(Expression argument, List<Expression> inputs) {
    int before = inputs.size();
    Expression body =
        Constants.runnable(
            // The analyzer may not have come to this yet.
            ResolveTimeZone.resolveTimeZones(argument),
            node -> {
              if (!QueryInputs.isInput(node)) {
                return node;
              }
              inputs.add(node);
              return new BoundReference(inputs.size() - 1, node.dataType(), node.nullable());
            });
    List<Expression> own = inputs.subList(before, inputs.size());
    return new Template(body, own.isEmpty() ? null : label(argument, own));
  }

  @Nullable Object evaluate(List<Literal> inputs) {
    Expression filled =
        Constants.runnable(
            body, node -> node instanceof BoundReference gap ? inputs.get(gap.ordinal()) : node);
    return Constants.evaluate(filled).value();
  }

  private static String label(Expression argument, List<Expression> inputs) {
    String sql = argument.sql();
    for (Expression input : inputs) {
      // Spark writes a variable with its value, but a view's columns must keep their names.
      if (input instanceof VariableReference variable) {
        sql = sql.replace(variable.sql(), variable.identifier().name());
      }
    }
    return sql.length() <= MAX_SHOWN_CHARS
        ? sql
        : "<expression> " + Digest.shorten(Digest.of(sql.getBytes(UTF_8)));
  }
}
