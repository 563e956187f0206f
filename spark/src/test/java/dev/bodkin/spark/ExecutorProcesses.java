package dev.bodkin.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;

/**
 * A cluster whose executors are Spark's own, each in a JVM that the test starts. Spark's {@code
 * local-cluster} would need an installation, and opens web pages that cannot be turned off.
 */
public final class ExecutorProcesses implements ExternalClusterManager {
  static final String MASTER = "executor-processes";
  static final int EXECUTORS = 2;

  @Override
  public boolean canCreate(String master) {
    return master.equals(MASTER);
  }

  @Override
  public TaskScheduler createTaskScheduler(SparkContext context, String master) {
    return new TaskSchedulerImpl(context);
  }

  @Override
  public SchedulerBackend createSchedulerBackend(
      SparkContext context, String master, TaskScheduler scheduler) {
    return new Backend(context, (TaskSchedulerImpl) scheduler);
  }

  @Override
  public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
    ((TaskSchedulerImpl) scheduler).initialize(backend);
  }

  private static final class Backend extends CoarseGrainedSchedulerBackend {
    private final List<Process> processes = new ArrayList<>();
    private final String driver;

    Backend(SparkContext context, TaskSchedulerImpl scheduler) {
      super(scheduler, context.env().rpcEnv());
      driver = "spark://CoarseGrainedScheduler@" + context.env().rpcEnv().address().hostPort();
    }

    @Override
    public void start() {
      super.start();
      for (int id = 0; id < EXECUTORS; id++) {
        processes.add(launch(id));
      }
    }

    /** Holds the first job until all have registered, so that its tasks go to each. */
    @Override
    public boolean isReady() {
      if (!processes.stream().allMatch(Process::isAlive)) {
        throw new IllegalStateException("an executor has died; see target/executor-*.log");
      }
      return totalRegisteredExecutors().get() == EXECUTORS;
    }

    @Override
    public void stop() {
      super.stop();
      processes.forEach(Process::destroy);
    }

    private Process launch(int id) {
      String arguments =
          """
          @jvm.options -Xmx600m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
          org.apache.spark.executor.CoarseGrainedExecutorBackend
          --driver-url %s --executor-id %d --app-id test --cores 2
          --bind-address 127.0.0.1 --hostname 127.0.0.1"""
              .formatted(driver, id);
      List<String> command = new ArrayList<>(List.of(arguments.split("\\s")));
      command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
      try {
        return builder
            .redirectOutput(Path.of("target", "executor-" + id + ".log").toFile())
            .start();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
