package shortwave.oracle;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import shortwave.Protocols;
import shortwave.radio.Protocol;
import shortwave.radio.Task;

/** What a trace or a program claims to implement. */
record Subject(Task task, String name) {
  static Subject of(Protocol protocol) {
    return new Subject(protocol.task(), protocol.name());
  }

  static Subject read(Members json) {
    return new Subject(
        Wire.task(json.required("task")), Wire.name(json.required("protocol"), "the protocol"));
  }

  ObjectNode putInto(ObjectNode json) {
    return json.put("task", task.toString()).put("protocol", name);
  }

  /** Returns our protocol of this name, if there is one. */
  Optional<Protocol> reference() {
    return Protocols.all().stream().filter(protocol -> of(protocol).equals(this)).findFirst();
  }

  @Override
  public String toString() {
    return task + " " + name;
  }
}
