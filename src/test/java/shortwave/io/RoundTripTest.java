package shortwave.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static shortwave.io.Reading.edges;
import static shortwave.io.Reading.read;

import java.io.StringWriter;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.GraphExporter;
import org.jgrapht.nio.dimacs.DIMACSExporter;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.gexf.GEXFExporter;
import org.jgrapht.nio.gml.GmlExporter;
import org.jgrapht.nio.graph6.Graph6Sparse6Exporter;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.json.JSONExporter;
import org.junit.jupiter.api.Test;
import shortwave.core.Network;
import shortwave.graph.Generators;
import shortwave.graph.NetworkBuilder;

/** Writes random networks, with JGraphT where it can, and reads them back without a hint. */
class RoundTripTest {
  @Provide
  Arbitrary<Network> networks() {
    return Arbitraries.randomValue(
        random -> {
          int size = 3 + random.nextInt(70);
          NetworkBuilder builder = new NetworkBuilder().nodes(size).edge(0, 1);
          for (int edges = random.nextInt(3 * size); edges > 0; edges--) {
            builder.edge(random.nextInt(size), random.nextInt(size));
          }
          return builder.build();
        });
  }

  @Property(seed = "6", tries = 15)
  void readsWhatJgraphtWrites(@ForAll("networks") Network network) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, network.size()).forEach(graph::addVertex);
    for (int v = 0; v < network.size(); v++) {
      for (int u : neighbours(network, v).toArray()) {
        graph.addEdge(v, u);
      }
    }
    List<GraphExporter<Integer, DefaultEdge>> exporters =
        List.of(
            new DIMACSExporter<>(v -> Integer.toString(v + 1)),
            new DOTExporter<>(),
            new GEXFExporter<>(),
            new GmlExporter<>(),
            new GraphMLExporter<>(),
            new JSONExporter<>(),
            new Graph6Sparse6Exporter<>(Graph6Sparse6Exporter.Format.GRAPH6),
            new Graph6Sparse6Exporter<>(Graph6Sparse6Exporter.Format.SPARSE6));
    for (GraphExporter<Integer, DefaultEdge> exporter : exporters) {
      StringWriter out = new StringWriter();
      exporter.exportGraph(graph, out);
      assertReads(network, out.toString());
    }
    assertEquals(NetworkBuilder.format(network), edges(NamedNetwork.of(graph)));
  }

  @Property(seed = "6", tries = 40)
  void readsTheLineFormats(@ForAll("networks") Network network) {
    int size = network.size();
    int edges = network.edgeCount();
    assertReads(network, metis(network));
    assertReads(network, "*Vertices " + size + "\n*Edges\n" + pairs(network, " "));
    assertReads(network, "# Nodes: " + size + " Edges: " + edges + "\n" + pairs(network, "\t"));
    assertReads(
        network,
        "%%%%MatrixMarket matrix coordinate pattern symmetric\n%d %d %d\n%s"
            .formatted(size, size, edges, pairs(network, " ")));
  }

  @Property(seed = "6", tries = 40)
  void readsTablesWithAnyDelimiter(@ForAll long seed) {
    Network network = Generators.randomConnected(12, 20, seed);
    for (String delimiter : List.of(" ", "\t", ",", ";", "|", ", ")) {
      String rows = pairs(network, delimiter);
      assertReads(network, "Source" + delimiter + "Target\n" + rows.replaceAll("\\d+", "\"$0\""));
      assertReads(network, rows);
    }
  }

  @Test
  void readsFilesLongerThanDetectionLooks() {
    Network grid = Generators.grid(130, 130);
    assertReads(grid, metis(grid));
    assertReads(grid, pairs(grid, ","));
  }

  @Test
  void convertsAnyJgraphtGraph() {
    Graph<String, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
    List.of("b", "a", "alone").forEach(graph::addVertex);
    graph.addEdge("a", "b");
    graph.addEdge("b", "a");
    graph.addEdge("a", "a");
    assertEquals("b-a alone", edges(NamedNetwork.of(graph)));
  }

  private static void assertReads(Network expected, String content) {
    assertEquals(NetworkBuilder.format(expected), NetworkBuilder.format(read(content).network()));
  }

  private static String metis(Network network) {
    IntFunction<String> row =
        v -> neighbours(network, v).mapToObj(u -> " " + (u + 1)).collect(Collectors.joining());
    return network.size()
        + " "
        + network.edgeCount()
        + "\n"
        + each(network, v -> row.apply(v) + "\n");
  }

  private static String pairs(Network network, String delimiter) {
    return each(
        network,
        v ->
            neighbours(network, v)
                .filter(u -> u > v)
                .mapToObj(u -> (v + 1) + delimiter + (u + 1) + "\n")
                .collect(Collectors.joining()));
  }

  private static String each(Network network, IntFunction<String> text) {
    return IntStream.range(0, network.size()).mapToObj(text).collect(Collectors.joining());
  }

  private static IntStream neighbours(Network network, int v) {
    return IntStream.range(0, network.degree(v)).map(i -> network.neighbour(v, i));
  }
}
