package shortwave.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import shortwave.oracle.CheckResult;
import shortwave.oracle.CheckResult.Status;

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
      out.printf(ROW, "FAILED", result.group(), "first on " + result.name());
      out.print(result.fault().get().toString().indent(2));
    }
    out.flush();
  }

  void finish(List<CheckResult> results) {
    endGroup();
    long passed = count(results, Status.PASSED);
    long failed = count(results, Status.FAILED);
    long skipped = count(results, Status.SKIPPED);
    out.println(
        failed == 0
            ? "Passed: " + Report.count(passed, "check") + ", none failed."
            : "FAILED: %s failed, %s passed, %s skipped.".formatted(failed, passed, skipped));
    out.flush();
  }

  private static long count(List<CheckResult> results, Status status) {
    return results.stream().filter(result -> result.status() == status).count();
  }

  private void endGroup() {
    if (group.stream().allMatch(CheckResult::passed)) {
      long implied = count(group, Status.IMPLIED);
      String networks = Report.count(group.size(), "network");
      String note = implied == 0 ? "" : "; " + implied + " not run again, as the labels equal ours";
      out.printf(ROW, "ok", group.get(0).group(), networks + note);
    } else if (count(group, Status.SKIPPED) == group.size()) {
      out.printf(ROW, "skipped", group.get(0).group(), "an earlier check failed");
    }
    group.clear();
  }
}
