package shortwave.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import shortwave.Result;
import shortwave.Simulation;
import shortwave.graph.Generators;
import shortwave.radio.Engine;
import shortwave.radio.Observer;

/** The paper's size protocol on both engines. */
@State(Scope.Benchmark)
public class EngineBenchmark {
  private final Simulation simulation = Simulation.of(Inputs.PAPER_SIZE, Generators.grid(30, 30));

  @Benchmark
  public Result shortwave() {
    return simulation.run();
  }

  @Benchmark
  public Result lockStep() {
    return simulation.run(Engine.LOCK_STEP, Observer.NONE);
  }
}
