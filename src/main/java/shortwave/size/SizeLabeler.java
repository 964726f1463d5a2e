package shortwave.size;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import shortwave.core.Bits;
import shortwave.core.Levels;
import shortwave.core.Network;
import shortwave.graph.Layers;

/** Turns the layout of a network into labels. Every free choice goes to the lowest number. */
final class SizeLabeler {
  private SizeLabeler() {}

  static List<String> labels(SizeLayout layout) {
    Network network = layout.network();
    Tag[] degreeTags = degreeTags(network, layout.levels().root());
    byte[] markers = markers(layout, degreeTags);
    int maxDegree = network.maxDegree();
    // Few labels are distinct, so large networks share the strings.
    Map<SizeLabel, String> codes = new HashMap<>();
    List<String> labels = new ArrayList<>(network.size());
    for (int v = 0; v < network.size(); v++) {
      SizeLabel label =
          new SizeLabel(markers[v], degreeTags[v], layout.collisionTag(v), layout.weightTag(v));
      labels.add(codes.computeIfAbsent(label, distinct -> distinct.encode(maxDegree)));
    }
    return labels;
  }

  private static Tag[] degreeTags(Network network, int root) {
    Tag[] tags = new Tag[network.size()];
    Arrays.fill(tags, Tag.NONE);
    int degree = network.degree(root);
    tags[root] = new Tag(Bits.length(degree), false);
    for (int id = 1; id <= Bits.length(degree); id++) {
      tags[network.neighbour(root, id - 1)] = Tag.holding(id, degree, id);
    }
    return tags;
  }

  private static byte[] markers(SizeLayout layout, Tag[] degreeTags) {
    Levels levels = layout.levels();
    byte[] markers = new byte[degreeTags.length];
    mark(markers, levels.root(), Marker.ROOT);
    int deepest = Layers.firstFarthest(levels);
    mark(markers, deepest, Marker.DEEPEST);
    for (int v = deepest; levels.level(v) > 1; ) {
      v = Layers.parent(layout.network(), levels, v);
      mark(markers, v, Marker.HEIGHT_RELAY);
    }
    for (int v = 0; v < markers.length; v++) {
      if (v != levels.root() && degreeTags[v].isPresent()) {
        mark(markers, v, Marker.DEGREE_HELPER);
      }
      if (layout.upperSets().isMember(v)) {
        mark(markers, v, Marker.UPPER_SET);
      }
    }
    for (int level = 0; level < levels.height(); level++) {
      mark(markers, layout.lastFinisher(level), Marker.LAST_FINISHER);
      mark(markers, layout.heaviest(level + 1), Marker.HEAVIEST);
    }
    return markers;
  }

  private static void mark(byte[] markers, int v, Marker marker) {
    markers[v] |= (byte) marker.bit();
  }
}
