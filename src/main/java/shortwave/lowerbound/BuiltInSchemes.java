package shortwave.lowerbound;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import shortwave.Protocols;
import shortwave.core.Network;
import shortwave.radio.Protocol;
import shortwave.radio.Task;

/** Labeling schemes to try the adversary on. */
public final class BuiltInSchemes {
  private BuiltInSchemes() {}

  /**
   * Returns the schemes by name: the labeler of each size protocol, and {@code answer}, which gives
   * every node the size in binary, lowest bit first.
   */
  public static Map<String, LabelingScheme> all() {
    Map<String, LabelingScheme> schemes = new LinkedHashMap<>();
    for (Protocol protocol : Protocols.all()) {
      if (protocol.task() == Task.SIZE) {
        schemes.put(protocol.name(), network -> protocol.label(network).labels());
      }
    }
    schemes.put("answer", BuiltInSchemes::answer);
    return Collections.unmodifiableMap(schemes);
  }

  private static List<String> answer(Network network) {
    String size = new StringBuilder(Integer.toBinaryString(network.size())).reverse().toString();
    return Collections.nCopies(network.size(), size);
  }
}
