package dev.bodkin.spark;

import static scala.jdk.javaapi.CollectionConverters.asJava;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.CommonExpressionDef;
import org.apache.spark.sql.catalyst.expressions.CommonExpressionId;
import org.apache.spark.sql.catalyst.expressions.CommonExpressionRef;
import org.apache.spark.sql.catalyst.expressions.ExprId;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Generator;
import org.apache.spark.sql.catalyst.expressions.LambdaFunction;
import org.apache.spark.sql.catalyst.expressions.LeafExpression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.NamedLambdaVariable;
import org.apache.spark.sql.catalyst.expressions.PlanExpression;
import org.apache.spark.sql.catalyst.expressions.ResolvedCollation;
import org.apache.spark.sql.catalyst.expressions.RuntimeReplaceable;
import org.apache.spark.sql.catalyst.expressions.Unevaluable;
import org.apache.spark.sql.catalyst.expressions.UserDefinedExpression;
import org.apache.spark.sql.catalyst.expressions.WindowFunction;
import org.apache.spark.sql.catalyst.expressions.With;
import org.apache.spark.sql.catalyst.expressions.aggregate.AggregateFunction;

/**
 * Tells which expressions are the same in every row, and evaluates them.
 *
 * <p>Catalyst's {@code foldable} and {@code eval} do that only after the optimizer has rewritten
 * functions such as {@code nvl} and {@code base64}, which have no code of their own.
 */
final class Constants {
  private Constants() {}

  static boolean isConstant(Expression expression) {
    return isConstant(expression, Set.of());
  }

  private static boolean isConstant(Expression node, Set<ExprId> parameters) {
    if (node.foldable()
        || node instanceof ResolvedCollation
        || node instanceof CommonExpressionRef
        || QueryInputs.isInput(node)) {
      return true;
    } else if (node instanceof NamedLambdaVariable variable) {
      return parameters.contains(variable.exprId());
    } else if (node instanceof LambdaFunction lambda) {
      Set<ExprId> inner = new HashSet<>(parameters);
      asJava(lambda.arguments()).forEach(parameter -> inner.add(parameter.exprId()));
      return isConstant(lambda.function(), inner);
    } else if (node instanceof RuntimeReplaceable replaceable) {
      return isConstant(replaceable.replacement(), parameters);
    }
    return followsFromItsChildren(node)
        && asJava(node.children()).stream().allMatch(child -> isConstant(child, parameters));
  }

  private static boolean followsFromItsChildren(Expression node) {
    return node instanceof With
        || node instanceof CommonExpressionDef
        || (node.deterministic()
            && !(node instanceof LeafExpression
                || node instanceof Unevaluable
                || node instanceof AggregateFunction
                || node instanceof WindowFunction
                || node instanceof Generator
                || node instanceof PlanExpression
                || node instanceof UserDefinedExpression));
  }

  static Literal evaluate(Expression constant) {
    Object value = runnable(constant, node -> node).eval(InternalRow.empty());
    return new Literal(value, constant.dataType());
  }

  /**
   * Rewrites a constant so that it can be evaluated.
   *
   * @param substitute sees each node from the top; if it returns another, that one is final
   */
  static Expression runnable(Expression constant, UnaryOperator<Expression> substitute) {
    return runnable(constant, substitute, new HashMap<>());
  }

  @SuppressWarnings("ReferenceEquality") // Equality would compare whole trees.
  private static Expression runnable(
      Expression node,
      UnaryOperator<Expression> substitute,
      Map<CommonExpressionId, Expression> shared) {
    Expression other = substitute.apply(node);
    if (other != node) {
      return other;
    } else if (node instanceof RuntimeReplaceable replaceable) {
      return runnable(replaceable.replacement(), substitute, shared);
    } else if (node instanceof With with) {
      for (CommonExpressionDef definition : asJava(with.defs())) {
        shared.put(definition.id(), runnable(definition.child(), substitute, shared));
      }
      return runnable(with.child(), substitute, shared);
    } else if (node instanceof CommonExpressionRef reference) {
      return Objects.requireNonNull(shared.get(reference.id()));
    }
    return node.mapChildren(child -> runnable(child, substitute, shared));
  }
}
