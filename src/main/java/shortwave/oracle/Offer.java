package shortwave.oracle;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One entry of a program's reply to {@code hello}. */
record Offer(Subject subject, Set<String> roles) {
  static final String LABELER = "labeler";
  static final String NODE = "node";

  static List<Offer> readAll(JsonNode reply) {
    if (reply.has("version")) {
      Wire.integer(reply.path("version"), "the version", Wire.VERSION, Wire.VERSION);
    }
    Members hello = new Members(reply, "the reply", "version", "protocols");
    hello.required("version");
    List<Offer> offers = new ArrayList<>();
    Set<Subject> subjects = new HashSet<>();
    for (JsonNode entry : hello.list("protocols")) {
      Offer offer = read(new Members(entry, "a protocol", "task", "protocol", "roles"));
      if (!subjects.add(offer.subject())) {
        throw new Malformed(offer.subject() + " is listed twice");
      }
      offers.add(offer);
    }
    return offers;
  }

  private static Offer read(Members entry) {
    Set<String> roles = new HashSet<>();
    for (JsonNode role : entry.list("roles")) {
      if (!LABELER.equals(role.textValue()) && !NODE.equals(role.textValue())) {
        throw Wire.expected("a role", "\"labeler\" or \"node\"", role);
      }
      roles.add(role.textValue());
    }
    if (roles.isEmpty()) {
      throw new Malformed("\"roles\" is empty");
    }
    return new Offer(Subject.read(entry), roles);
  }
}
