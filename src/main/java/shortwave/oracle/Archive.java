package shortwave.oracle;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import shortwave.core.Network;
import shortwave.graph.Graph6;
import shortwave.io.AtomicFile;
import shortwave.io.InputException;

/**
 * Saves a failure in a directory of its own: report, graph, trace, log, and a script to repeat it.
 */
final class Archive {
  private static final Pattern PLAIN_WORD = Pattern.compile("[A-Za-z0-9_@%+=:,./-]+");

  private final Settings settings;
  private final Failure failure;
  private final Path directory;

  Archive(Settings settings, Path root, Failure failure) {
    this.settings = settings;
    this.failure = failure;
    Trial trial = failure.trial();
    String fingerprint = HexFormat.of().toHexDigits((int) Specimens.fingerprint(trial.network()));
    // A protocol's name is the program's text, and must not steer the path.
    directory = root.resolve(trial.group().replaceAll("[^A-Za-z0-9]+", "-") + "-" + fingerprint);
  }

  /**
   * Returns lines that say where things are. A failure that does not show {@code byItself} is
   * repeated with the networks that came before it.
   */
  List<String> save(Fault report, boolean byItself) {
    List<String> lines = new ArrayList<>(List.of("saved in: " + directory));
    try {
      Files.createDirectories(directory);
      AtomicFile.write(directory.resolve("report.txt"), report + "\n");
      AtomicFile.write(directory.resolve("stderr.txt"), failure.log());
      Path graph = saveGraph("graph", failure.trial().network());
      lines.addAll(saveTrace());
      if (!settings.program.command().isEmpty()) {
        Path script = directory.resolve("repeat.sh");
        AtomicFile.write(script, script(byItself ? List.of(graph) : saveOwnNetworks()));
        lines.add("repeat with: " + quote(List.of("sh", script.toAbsolutePath().toString())));
      }
      return lines;
    } catch (IOException e) {
      return List.of("not saved: " + InputException.of(directory.toString(), e).getMessage());
    } catch (InputException e) {
      return List.of("not saved: " + e.getMessage());
    }
  }

  private Path saveGraph(String name, Network network) {
    // An edge list cannot name a node that has no edge.
    boolean lone = network.size() == 1;
    Path file = directory.resolve(name + (lone ? ".g6" : ".edges"));
    AtomicFile.write(
        file,
        lone
            ? Graph6.encode(network) + "\n"
            : Edge.of(network).stream()
                .map(edge -> edge.low() + " " + edge.high() + "\n")
                .collect(Collectors.joining()));
    return file;
  }

  private List<Path> saveOwnNetworks() {
    List<Path> files = new ArrayList<>();
    for (Network network : settings.networks.values()) {
      files.add(saveGraph("graph-" + (files.size() + 1), network));
    }
    return files;
  }

  private List<String> saveTrace() throws IOException {
    Path file = directory.resolve("trace.jsonl");
    Recording recording = failure.recording();
    if (!recording.hasBegun()) {
      Files.deleteIfExists(file);
      return List.of();
    }
    Subject claimed = failure.trial().subject();
    Subject subject = settings.blackBox ? new Subject(claimed.task(), "black-box") : claimed;
    AtomicFile.write(file, out -> recording.write(subject, failure.trial().network(), out));
    return recording.isCutShort() ? List.of("the saved trace holds only the start") : List.of();
  }

  private String script(List<Path> graphs) {
    Trial trial = failure.trial();
    List<String> words = new ArrayList<>(java("shortwave.cli.Main"));
    words.add("conform");
    words.add("--task=" + trial.subject().task());
    words.add("--protocol=" + trial.subject().name());
    words.add("--check=" + trial.check());
    graphs.forEach(graph -> words.add("--graph=" + graph.toAbsolutePath()));
    settings.failures.ifPresent(root -> words.add("--failures=" + root));
    words.addAll(settings.options());
    words.add("--");
    words.addAll(settings.program.command());
    String here = Path.of("").toAbsolutePath().toString();
    return "#!/bin/sh\n" + quote(List.of("cd", here)) + " || exit 2\nexec " + quote(words) + "\n";
  }

  /** Returns the command that runs a class in a new JVM like this one. */
  static List<String> java(String mainClass) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    return List.of(java, "-cp", classPath, mainClass);
  }

  /** Joins words so that a POSIX shell splits them again, and expands nothing. */
  static String quote(List<String> words) {
    return words.stream()
        .map(w -> PLAIN_WORD.matcher(w).matches() ? w : "'" + w.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
