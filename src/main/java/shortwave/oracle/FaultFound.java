package shortwave.oracle;

import java.util.List;

/** Ends a check at its first fault, from however deep inside a run. */
final class FaultFound extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Fault fault;

  FaultFound(Fault fault) {
    super(fault.summary(), null, false, false);
    this.fault = fault;
  }

  FaultFound(Fault.Kind kind, String summary, List<String> details) {
    this(new Fault(kind, summary, details));
  }

  FaultFound(Fault.Kind kind, String summary) {
    this(kind, summary, List.of());
  }

  Fault fault() {
    return fault;
  }
}
