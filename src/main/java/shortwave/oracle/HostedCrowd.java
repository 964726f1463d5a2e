package shortwave.oracle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import shortwave.radio.Message;
import shortwave.radio.Node;

/**
 * Nodes in one peer. It is told of them by random ids and in the order of those, never by number.
 */
final class HostedCrowd implements Crowd {
  private final Session session;
  private final Deadline deadline;
  private final int[] ids;

  private HostedCrowd(Session session, Deadline deadline, int[] ids) {
    this.session = session;
    this.deadline = deadline;
    this.ids = ids;
  }

  static Crowd start(
      Session session, Deadline deadline, Subject subject, List<String> labels, int[] ids) {
    ObjectNode request = subject.putInto(Session.request("start"));
    ArrayNode nodes = request.putArray("nodes");
    for (int v : byId(ids)) {
      nodes.addObject().put("id", ids[v]).put("label", labels.get(v));
    }
    session.ask(request, ids.length, deadline, reply -> new Members(reply, "the reply"));
    return new HostedCrowd(session, deadline, ids);
  }

  private static List<Integer> byId(int[] ids) {
    return IntStream.range(0, ids.length)
        .boxed()
        .sorted(Comparator.comparing(i -> ids[i]))
        .toList();
  }

  @Override
  public List<Step> call(long round, List<Call> calls) {
    boolean acting = calls.get(0).heard().isEmpty();
    int[] called = calls.stream().mapToInt(call -> ids[call.node()]).toArray();
    List<Integer> order = byId(called);
    ObjectNode request = Session.request(acting ? "act" : "hear").put("round", round);
    ArrayNode nodes = request.putArray("nodes");
    for (int i : order) {
      ObjectNode entry = nodes.addObject().put("id", called[i]);
      calls.get(i).heard().ifPresent(signal -> entry.set("heard", Wire.json(signal)));
    }
    return session.ask(
        request,
        calls.size(),
        deadline,
        reply -> {
          JsonNode entries = new Members(reply, "the reply", "nodes").list("nodes", calls.size());
          Step[] steps = new Step[calls.size()];
          for (int at = 0; at < steps.length; at++) {
            int i = order.get(at);
            try {
              steps[i] = step(entries.path(at), called[i], round, acting);
            } catch (Malformed e) {
              throw new Malformed("for id " + called[i] + ", " + e.reason());
            }
          }
          return List.of(steps);
        });
  }

  private static Step step(JsonNode json, int id, long round, boolean acting) {
    Members entry = new Members(json, "the entry", "id", "send", "wake", "output");
    entry.integer("id", id, id);
    Optional<Message> send = entry.optional("send").map(Wire::message);
    if (send.isPresent() && !acting) {
      throw new Malformed("a node cannot send in reply to \"hear\"");
    }
    boolean sleeps = entry.required("wake").isNull();
    return new Step(
        send,
        sleeps ? Node.NEVER : entry.integer("wake", round + 1, Long.MAX_VALUE),
        entry
            .optional("output")
            .map(output -> OptionalLong.of(Wire.integer(output, "\"output\"")))
            .orElse(OptionalLong.empty()));
  }
}
