package shortwave.oracle;

import java.util.List;
import java.util.function.Supplier;

/**
 * The program under test.
 *
 * @param command its command line; empty if it runs inside this JVM
 */
record Program(List<String> command, Supplier<Peer> start) {
  static Program ofCommand(List<String> command) {
    List<String> words = List.copyOf(command);
    return new Program(words, () -> ChildProcess.start(words));
  }
}
