package shortwave.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shortwave.graph.Graph6;
import shortwave.graph.NetworkBuilder;

/** Reads networks. */
public final class NetworkReader {
  /** Reads a file, standard input for {@code -}, or a generator such as {@code gen:path:9}. */
  public NamedNetwork read(String graph) {
    if (graph.startsWith(GeneratorSpec.PREFIX)) {
      return GeneratorSpec.generate(graph);
    }
    try {
      byte[] bytes =
          "-".equals(graph) ? System.in.readAllBytes() : Files.readAllBytes(Path.of(graph));
      return parse(new String(bytes, StandardCharsets.UTF_8).strip());
    } catch (IOException e) {
      throw InputException.of(graph, e);
    } catch (IllegalArgumentException e) {
      throw new InputException(graph + ": " + e.getMessage(), e);
    }
  }

  private static NamedNetwork parse(String text) {
    if (text.matches("\\S+")) {
      return NamedNetwork.numbered(Graph6.decode(text));
    }
    List<String> ends = new ArrayList<>();
    for (String line : text.lines().map(String::strip).toList()) {
      if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("%")) {
        String[] words = line.split("\\s+");
        if (words.length < 2) {
          throw new IllegalArgumentException("an edge needs two names: " + Printable.quote(line));
        }
        ends.addAll(List.of(words[0], words[1]));
      }
    }
    List<String> names = new ArrayList<>(ends.stream().distinct().toList());
    if (names.stream().allMatch(name -> name.matches("-?\\d{1,18}"))) {
      names.sort(Comparator.comparingLong(Long::parseLong));
    }
    Map<String, Integer> numbers = new HashMap<>();
    names.forEach(name -> numbers.put(name, numbers.size()));
    NetworkBuilder builder = new NetworkBuilder();
    for (int i = 0; i < ends.size(); i += 2) {
      builder.edge(numbers.getOrDefault(ends.get(i), 0), numbers.getOrDefault(ends.get(i + 1), 0));
    }
    return new NamedNetwork(builder.build(), names::get, null);
  }
}
