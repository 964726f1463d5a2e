package shortwave.lowerbound;

import static org.junit.jupiter.api.Assertions.fail;

import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;

/** Makes a property a negative control: it passes only if jqwik falsifies it on some sample. */
final class MustBeRefuted implements PerProperty.Lifecycle {
  @Override
  public void onSuccess() {
    fail("jqwik did not refute a false property");
  }

  @Override
  public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
    boolean crashed = result.throwable().filter(cause -> cause instanceof AssertionError).isEmpty();
    return crashed || result.falsifiedParameters().isEmpty() ? result : result.mapToSuccessful();
  }
}
