package shortwave.bench;

import io.jbotsim.core.Clock;
import io.jbotsim.core.ClockManager;
import io.jbotsim.core.Link;
import io.jbotsim.core.Topology;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import shortwave.core.Network;
import shortwave.graph.Generators;
import shortwave.radio.Engine;
import shortwave.radio.Message;
import shortwave.radio.Node;
import shortwave.radio.Observer;
import shortwave.radio.Outcome;
import shortwave.radio.Signal;

/** A flood from a corner of a grid, in which every informed node transmits in every round. */
public class FloodBenchmark {
  private static final int SIDE = 100;
  private static final int ROUNDS = 2 * (SIDE - 1);
  private static final Network GRID = Generators.grid(SIDE, SIDE);
  // A node at distance d transmits in ROUNDS - d rounds, and the mean distance is SIDE - 1.
  private static final long TRANSMISSIONS = (long) SIDE * SIDE * (SIDE - 1);

  @Benchmark
  public long shortwave() {
    List<Flooder> nodes =
        IntStream.range(0, GRID.size()).mapToObj(v -> new Flooder(v == 0)).toList();
    Outcome outcome = Engine.SKIPPING.run(GRID, nodes, ROUNDS, Observer.NONE);
    Inputs.require(outcome.transmissions() == TRANSMISSIONS, "another flood than intended");
    return outcome.rounds();
  }

  @Benchmark
  public long jbotsim(Peer peer) {
    peer.topology.clearMessages();
    for (PeerFlooder node : peer.nodes) {
      node.informed = node == peer.nodes.get(0);
      node.sent = 0;
    }
    for (int round = 0; round < ROUNDS; round++) {
      ManualClock.started.tick();
    }
    long transmissions = peer.nodes.stream().mapToLong(node -> node.sent).sum();
    Inputs.require(transmissions == TRANSMISSIONS, "another flood than intended");
    return transmissions;
  }

  private static final class Flooder implements Node {
    private static final OptionalLong INFORMED = OptionalLong.of(1);
    private long wakeRound;

    Flooder(boolean source) {
      wakeRound = source ? 1 : NEVER;
    }

    @Override
    public Message act(long round) {
      if (round != wakeRound) {
        return null;
      }
      wakeRound++;
      return Message.PULSE;
    }

    @Override
    public void hear(long round, Signal signal) {
      wakeRound = round + 1;
    }

    @Override
    public long wakeRound() {
      return wakeRound;
    }

    @Override
    public OptionalLong output() {
      return wakeRound == NEVER ? OptionalLong.empty() : INFORMED;
    }
  }

  /** JBotSim's topology, which is built outside the measurement. */
  @State(Scope.Benchmark)
  public static class Peer {
    private final Topology topology = new Topology();
    private final List<PeerFlooder> nodes =
        IntStream.range(0, GRID.size()).mapToObj(v -> new PeerFlooder()).toList();

    @Setup
    public void wire() {
      topology.disableWireless();
      topology.setClockModel(ManualClock.class);
      for (int v = 0; v < GRID.size(); v++) {
        topology.addNode(v % SIDE, v / SIDE, nodes.get(v));
        for (int i = 0; i < GRID.degree(v) && GRID.neighbour(v, i) < v; i++) {
          topology.addLink(new Link(nodes.get(GRID.neighbour(v, i)), nodes.get(v)));
        }
      }
      topology.start();
    }
  }

  private static final class PeerFlooder extends io.jbotsim.core.Node {
    private boolean informed;
    private int sent;

    @Override
    public void onMessage(io.jbotsim.core.Message message) {
      informed = true;
    }

    @Override
    public void onClock() {
      if (informed) {
        sent++;
        sendAll(new io.jbotsim.core.Message());
      }
    }
  }

  /** Drives JBotSim round by round, without the pauses of its own clock. */
  public static class ManualClock extends Clock {
    // JBotSim makes the clock itself and does not hand it out.
    private static ManualClock started;

    public ManualClock(ClockManager manager) {
      super(manager);
    }

    void tick() {
      manager.onClock();
    }

    @Override
    public void start() {
      started = this;
    }

    @Override
    public boolean isRunning() {
      return started == this;
    }

    @Override
    public int getTimeUnit() {
      return 0;
    }

    @Override
    public void setTimeUnit(int millis) {}

    @Override
    public void pause() {}

    @Override
    public void resume() {}
  }
}
