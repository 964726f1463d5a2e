package shortwave.claims;

import java.util.Optional;
import shortwave.claims.census.Check;
import shortwave.lowerbound.LowerBoundClaim;
import shortwave.radio.Task;

/** What speaks for a claim. */
sealed interface Evidence {
  String strength(int maxNodes);

  String where();

  /** Says what refutes the claim, if anything in the audit does. */
  Optional<String> refutation(Audit audit);

  /** A check of the census on the paper's protocol for a task, beside an argument in prose. */
  record Runs(Task task, Check check) implements Evidence {
    @Override
    public String strength(int maxNodes) {
      return "exhaustive up to n = " + maxNodes + "; sampled";
    }

    @Override
    public String where() {
      return "census check " + check + "; argued in specs/" + task + ".md";
    }

    @Override
    public Optional<String> refutation(Audit audit) {
      return audit.firstFailure(this);
    }
  }

  /** A theorem in Coq, of which only random instances are rerun. */
  record Proof(LowerBoundClaim theorem) implements Evidence {
    private static final long SEED = 1;

    @Override
    public String strength(int maxNodes) {
      return "proved in Coq; sampled";
    }

    @Override
    public String where() {
      return theorem.coqName() + " in " + theorem.coqFile();
    }

    @Override
    public Optional<String> refutation(Audit audit) {
      int failures = theorem.failures(audit.samples(), SEED);
      return failures == 0 ? Optional.empty() : Optional.of(failures + " samples refute it");
    }
  }
}
