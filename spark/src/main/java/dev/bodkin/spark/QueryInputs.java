package dev.bodkin.spark;

import static scala.jdk.javaapi.CollectionConverters.asJava;
import static scala.jdk.javaapi.CollectionConverters.asScala;

import java.time.ZoneOffset;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Collation;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.TypeOf;
import org.apache.spark.sql.catalyst.expressions.VariableReference;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.OneRowRelation;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.catalyst.trees.TreePattern;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;
import org.apache.spark.sql.types.DatetimeType;
import org.apache.spark.sql.types.StringType;
import scala.Option;

/**
 * The parts of a constant that are the same in all rows, but belong to one run of a query: its
 * time, its user, its variables. They must stay in the plan, where Spark fills them in and notes
 * what a view depends on.
 */
final class QueryInputs {
  private QueryInputs() {}

  static boolean isInput(Expression node) {
    return node instanceof VariableReference
        || node.nodePatterns().contains(TreePattern.CURRENT_LIKE())
        // These two are constant whatever they hold, be it an aggregate.
        || node instanceof TypeOf
        || node instanceof Collation
        || (node instanceof Cast cast && readsTheClock(cast));
  }

  /** Returns the values that the inputs would have if the query ran now. */
  static List<Literal> preview(List<Expression> inputs) {
    if (inputs.isEmpty()) {
      return List.of();
    }
    List<NamedExpression> columns = inputs.stream().map(QueryInputs::column).toList();
    Rule<LogicalPlan> finish = SparkSession.active().sessionState().optimizer().FinishAnalysis();
    LogicalPlan plan = finish.apply(new Project(asScala(columns).toList(), new OneRowRelation()));
    return asJava(plan.expressions()).stream().map(Constants::evaluate).toList();
  }

  private static NamedExpression column(Expression input) {
    return new Alias(
        input,
        "input",
        NamedExpression.newExprId(),
        asScala(List.<String>of()).toList(),
        Option.empty(),
        asScala(List.<String>of()).toList());
  }

  /** The optimizer gives a date to a time of day, and a meaning to words such as 'today'. */
  private static boolean readsTheClock(Cast cast) {
    Expression source = cast.child();
    if (!(cast.dataType() instanceof DatetimeType) || !Constants.isConstant(source)) {
      return false;
    } else if (!(source.dataType() instanceof StringType)) {
      return source.dataType().typeName().startsWith("time(");
    }
    try {
      String text = String.valueOf(Constants.evaluate(source).value());
      return DateTimeUtils.convertSpecialDate(text, ZoneOffset.UTC).isDefined();
    } catch (Exception e) {
      // The cast may be in a branch that is not taken. If it is taken, it fails again.
      return false;
    }
  }
}
