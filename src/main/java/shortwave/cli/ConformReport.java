package shortwave.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import shortwave.oracle.CheckResult;

/** Prints a line for each group of checks as it ends, and a failure as soon as it is found. */
final class ConformReport {
  private static final String ROW = "%-9s%-26s %s%n";

  private final PrintWriter out;
  private final List<CheckResult> group = new ArrayList<>();

  ConformReport(PrintWriter out) {
    this.out = out;
  }

  void add(CheckResult result) {
    if (!group.isEmpty() && !group.get(0).group().equals(result.group())) {
      endGroup();
    }
    group.add(result);
    if (result.fault().isPresent()) {
      out.printf(ROW, "FAILED", result.group(), "on " + result.name());
      out.print(result.fault().get().toString().indent(2));
    }
    out.flush();
  }

  void finish(List<CheckResult> results) {
    endGroup();
    long passed = results.stream().filter(CheckResult::passed).count();
    long skipped = results.stream().filter(CheckResult::skipped).count();
    long failed = results.size() - passed - skipped;
    out.println(
        failed == 0
            ? "Passed: " + Report.count(passed, "check") + ", none failed."
            : "FAILED: %s failed, %s passed, %s skipped.".formatted(failed, passed, skipped));
    out.flush();
  }

  private void endGroup() {
    if (group.stream().allMatch(CheckResult::passed)) {
      out.printf(ROW, "ok", group.get(0).group(), Report.count(group.size(), "network"));
    } else if (group.stream().allMatch(CheckResult::skipped)) {
      out.printf(ROW, "skipped", group.get(0).group(), "an earlier check failed");
    }
    group.clear();
  }
}
