package shortwave.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.checkerframework.checker.nullness.qual.Nullable;
import shortwave.lowerbound.PatternCount;

/** What {@code lower-bound} prints, built as text and as JSON side by side. */
final class LowerBoundReport {
  private static final BigInteger TOO_LONG_TO_READ = BigInteger.TEN.pow(40);

  private final StringBuilder text = new StringBuilder();
  private final ObjectNode json = JsonNodeFactory.instance.objectNode();

  LowerBoundReport(BigInteger maxDegree, @Nullable Integer bits) {
    json.put("version", Report.JSON_VERSION).put("maxDegree", maxDegree);
    text.append("Trees of maximum degree ").append(number(maxDegree));
    if (bits != null) {
      json.put("bits", bits);
      text.append(", labels of at most ").append(Report.count(bits, "bit"));
    }
    text.append('\n');
  }

  void addCount(PatternCount count) {
    // Counts of patterns outgrow the numbers that JSON parsers take, so they are strings.
    json.put("labels", count.labels())
        .put("trees", count.trees())
        .put("patterns", count.patterns().toString())
        .put("patternBound", count.patternBound().toString())
        .put("failingDegree", count.failingDegree().toString())
        .put("provablyFails", count.provesFailure());
    line("  labels    z = %s", Report.number(count.labels()));
    line("  trees     %s", number(count.trees()));
    line(
        "  patterns  %s (the bound z^2 * 3^(2z) is %s)",
        number(count.patterns()), number(count.patternBound()));
    line(
        count.provesFailure()
            ? "Trees outnumber patterns: no scheme and algorithm find the size of all these trees."
            : "Trees do not outnumber patterns, so counting decides nothing at this degree.");
    line(
        "By counting, labels this short provably fail from maximum degree %s on.",
        number(count.failingDegree()));
  }

  void addNoPair(String scheme) {
    json.putObject("adversary").put("scheme", scheme).put("found", false);
    line("\nThe adversary found no pair: scheme '%s' gives each tree its own pattern.", scheme);
    line("That does not prove that the scheme works.");
  }

  void addPair(String scheme, long seed, RootRun smaller, RootRun larger) {
    boolean agree = smaller.agreesWith(larger);
    ArrayNode trees =
        json.putObject("adversary")
            .put("scheme", scheme)
            .put("found", true)
            .put("seed", seed)
            .put("historiesEqual", agree)
            .putArray("trees");
    line("\nThe adversary found two trees to which scheme '%s' gives the same pattern:", scheme);
    for (RootRun run : List.of(smaller, larger)) {
      line("  %s has %,d nodes (%s)", run.name(), run.tree().size(), run.generator());
      describe(run, trees.addObject());
    }
    line("Their roots under the algorithm of seed %d:", seed);
    int width = smaller.steps().stream().mapToInt(step -> step.describe().length()).max().orElse(0);
    String row = "  %5s  %-" + Math.max(width, smaller.name().length()) + "s  %s";
    line(row, "round", smaller.name(), larger.name());
    for (int i = 0; i < smaller.steps().size(); i++) {
      line(row, i + 1, smaller.steps().get(i).describe(), larger.steps().get(i).describe());
    }
    line(
        agree
            ? "The histories are equal, as they are under every algorithm (proved in proofs/coq)."
            : "The histories differ.");
  }

  private static void describe(RootRun run, ObjectNode tree) {
    tree.put("graph", run.generator()).put("nodes", run.tree().size());
    ArrayNode labels = tree.putArray("labels");
    run.tree().labels().forEach(label -> labels.add(label));
    ArrayNode rounds = tree.putArray("root");
    for (RootRun.Step step : run.steps()) {
      ObjectNode round = rounds.addObject().put("round", step.history().round());
      round.put("event", step.event());
      step.history().sender().ifPresent(sender -> round.put("senderLabel", sender.label()));
      round.put("fingerprint", "%016x".formatted(step.history().fingerprint()));
    }
  }

  String text() {
    return text.toString();
  }

  String json() {
    return json.toString();
  }

  private void line(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private static String number(BigInteger value) {
    return value.compareTo(TOO_LONG_TO_READ) < 0
        ? String.format(Locale.ROOT, "%,d", value)
        : String.format(Locale.ROOT, "about %.3e", new BigDecimal(value));
  }
}
