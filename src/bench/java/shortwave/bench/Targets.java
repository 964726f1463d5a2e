package shortwave.bench;

import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks, or those that match an argument, and prints each beside its peer. */
public final class Targets {
  private static final String OURS = ".shortwave";

  private Targets() {}

  public static void main(String[] args) throws RunnerException {
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .include(args.length == 0 ? "Benchmark" : args[0])
                    .mode(Mode.AverageTime)
                    .timeUnit(TimeUnit.MILLISECONDS)
                    .forks(3)
                    .warmupIterations(3)
                    .warmupTime(TimeValue.seconds(1))
                    .measurementIterations(5)
                    .measurementTime(TimeValue.seconds(1))
                    .shouldFailOnError(true)
                    .build())
            .run();
    System.out.println("\n| benchmark | graph | Shortwave, ms | peer, ms | peer / Shortwave |");
    for (RunResult peer : results) {
      for (RunResult ours : results) {
        if (ours != peer && isPeer(peer.getParams(), ours.getParams())) {
          printRow(peer.getParams(), ours.getPrimaryResult(), peer.getPrimaryResult());
        }
      }
    }
  }

  private static boolean isPeer(BenchmarkParams peer, BenchmarkParams ours) {
    return ours.getBenchmark().equals(peer.getBenchmark().replaceFirst("\\.\\w+$", OURS))
        && Objects.equals(ours.getParam("graph"), peer.getParam("graph"));
  }

  private static void printRow(BenchmarkParams params, Result<?> ours, Result<?> peer) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.3f ± %.3f | %.3f ± %.3f | %.3f |%n",
        params.getBenchmark().replace("shortwave.bench.", ""),
        Objects.requireNonNullElse(params.getParam("graph"), ""),
        ours.getScore(),
        ours.getScoreError(),
        peer.getScore(),
        peer.getScoreError(),
        peer.getScore() / ours.getScore());
  }
}
