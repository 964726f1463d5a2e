import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import shortwave.Protocols;
import shortwave.Simulation;
import shortwave.claims.errata.Demonstration;
import shortwave.claims.errata.Erratum;
import shortwave.core.Network;
import shortwave.graph.NetworkBuilder;
import shortwave.io.NamedNetwork;
import shortwave.io.NetworkReader;
import shortwave.radio.Engine;
import shortwave.radio.Labeling;
import shortwave.radio.Message;
import shortwave.radio.Node;
import shortwave.radio.Protocol;
import shortwave.radio.Round;
import shortwave.radio.Station;
import shortwave.radio.Task;
import shortwave.view.Focus;
import shortwave.view.RunPage;

/** Writes the pages that the browser tests open, and beside them what the engine saw. */
final class Pages {
  /** Nodes 4 and 5 share a child, so tags collide and a phase takes several blocks. */
  private static final String SHARED_CHILDREN =
      "0-1 0-2 1-4 2-3 2-4 2-5 2-7 4-8 4-9 4-10 5-10 5-11 6-11 8-12";

  private static final List<String> HOSTILE_NAMES =
      List.of(
          "</script><script>alert(1)</script>",
          "<img src=x onerror=alert(2)>",
          "<!--<script>",
          "{{script}} $1 \\ &amp; \"'",
          "bell\007\033[2J\0\n",
          "\u202eright to left",
          "W".repeat(3000));

  private static final long LOCK_STEP_ROUNDS = 100_000;

  private final Path directory;

  private Pages(Path directory) {
    this.directory = directory;
  }

  public static void main(String[] args) throws IOException {
    Pages pages = new Pages(Path.of(args[0]));
    NamedNetwork shared = NamedNetwork.numbered(NetworkBuilder.parse(SHARED_CHILDREN));
    List<String> shipped = new ArrayList<>();
    for (Protocol protocol : Protocols.all()) {
      String name = protocol.task() + "-" + protocol.name();
      shipped.add(name);
      pages.write(name, protocol, shared, 1);
      pages.write(name + "-alone", protocol, generated("path:1"), 1);
    }
    pages.writeJson("protocols", shipped);
    Protocol size = Protocols.named(Task.SIZE, "paper");
    pages.write("unknown", new Unknown(), shared, 1);
    pages.write("grid", size, generated("grid:5x3"), 1);
    pages.write("path-500", size, generated("path:500"), 9973);
    pages.write("unit-disk-500", size, generated("unit-disk:500"), 101);
    pages.write("complete-500", size, generated("complete:500"), 1);
    pages.writeHostile(size);
    pages.writeErrata();
  }

  private static NamedNetwork generated(String specification) {
    return new NetworkReader().read("gen:" + specification);
  }

  /** Keeps one busy round in {@code sampling}. Short runs are checked on the lock-step engine. */
  private void write(String name, Protocol protocol, NamedNetwork named, int sampling)
      throws IOException {
    Simulation simulation = Simulation.of(protocol, named.network());
    RunPage.write(directory.resolve(name + ".html"), simulation, named, name);
    List<Map<String, Object>> rounds = new ArrayList<>();
    int[] seen = {0};
    simulation.run(
        simulation.roundLimit() < LOCK_STEP_ROUNDS ? Engine.LOCK_STEP : Engine.SKIPPING,
        round -> {
          if (seen[0]++ % sampling == 0) {
            rounds.add(Map.of("round", round.number(), "events", events(round)));
          }
        });
    writeJson(name, rounds);
  }

  private static List<String> events(Round round) {
    List<String> events = new ArrayList<>();
    round.sent().forEach(sent -> events.add(sent.node() + " transmits " + sent.message()));
    round.heard().forEach(heard -> events.add(heard.node() + " hears " + heard.signal()));
    round.outputs().forEach(output -> events.add(output.node() + " outputs " + output.value()));
    return events;
  }

  private void writeHostile(Protocol protocol) {
    Graph<String, DefaultEdge> star = new SimpleGraph<>(DefaultEdge.class);
    HOSTILE_NAMES.forEach(star::addVertex);
    HOSTILE_NAMES.stream().skip(1).forEach(name -> star.addEdge(HOSTILE_NAMES.get(0), name));
    NamedNetwork named = NamedNetwork.of(star);
    Simulation simulation = Simulation.of(protocol, named.network());
    Focus focus = new Focus(1, 0, "<b>caption</b>");
    RunPage.write(directory.resolve("hostile.html"), simulation, named, "</title><i>", focus);
  }

  private void writeErrata() throws IOException {
    List<Map<String, Object>> errata = new ArrayList<>();
    for (Erratum erratum : Erratum.values()) {
      Demonstration first = erratum.demonstrate().get(0);
      if (first.unrepaired().isPresent()) {
        errata.add(Map.of("id", erratum.id(), "mishap", first.mishap().orElseThrow()));
      }
    }
    writeJson("errata", errata);
  }

  private void writeJson(String name, Object value) throws IOException {
    new ObjectMapper().writeValue(directory.resolve(name + ".json").toFile(), value);
  }

  /**
   * A protocol that the viewer has never heard of. It plans no stages, its round and its values are
   * too large for 32 bits and for a double, and it stalls with wrong outputs.
   */
  private static final class Unknown implements Protocol {
    @Override
    public Task task() {
      return Task.SIZE;
    }

    @Override
    public String name() {
      return "unknown";
    }

    @Override
    public Labeling label(Network network) {
      return new Labeling(
          IntStream.range(0, network.size()).mapToObj(v -> v == 5 ? "1" : "0").toList(), List.of());
    }

    @Override
    public Node node(String label) {
      Station station = new Station();
      if (label.equals("1")) {
        station.send(5_000_000_000L, new Message("constructor", Long.MAX_VALUE));
      }
      station.listen(1, "waits for a shout", (round, signal) -> station.answer(7));
      return station;
    }

    @Override
    public String explain(String label) {
      return label.equals("1") ? "shouts" : "listens";
    }

    @Override
    public int labelBound(int maxDegree) {
      return 1;
    }

    @Override
    public long roundBound(int nodes, int maxDegree, int diameter) {
      return Long.MAX_VALUE - 1;
    }
  }
}
