package shortwave.prover;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installed OpenJML. */
record OpenJml(Path executable) {
  static final String VERIFIED = "verified";
  static final String NOT_VERIFIED = "not verified";
  static final String INFEASIBLE = "precondition is contradictory";

  private static final String DIRECTIONS =
      " Unzip a release from https://github.com/OpenJML/OpenJML/releases into a directory, and set"
          + " OPENJML_HOME to it or add it to the PATH.";

  private static final Pattern COMPLETED =
      Pattern.compile("Completed proof of (.+?\\)) with prover \\S+ - (.*?)( \\[.*)?");

  /** The exit status and the text of one call. */
  record Answer(int status, String text) {
    /** Returns the result for each method whose proof was attempted. */
    Map<String, String> results() {
      Map<String, String> results = new TreeMap<>();
      boolean infeasible = false;
      for (String line : text.lines().toList()) {
        infeasible |= line.contains("Preconditions appear to be contradictory");
        Matcher completed = COMPLETED.matcher(line);
        if (completed.matches()) {
          String result = "no warnings".equals(completed.group(2)) ? VERIFIED : NOT_VERIFIED;
          results.put(
              Names.signature(String.valueOf(completed.group(1))),
              infeasible ? INFEASIBLE : result);
          infeasible = false;
        }
      }
      return results;
    }
  }

  static OpenJml find(Map<String, String> environment) {
    String home = environment.getOrDefault("OPENJML_HOME", "");
    Stream<String> directories =
        home.isEmpty()
            ? Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator))
            : Stream.of(home);
    String missing =
        home.isEmpty()
            ? "OpenJML is not installed."
            : "OPENJML_HOME holds no openjml: " + home + ".";
    return directories
        .map(directory -> Path.of(directory, "openjml").toAbsolutePath())
        .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
        .findFirst()
        .map(OpenJml::new)
        .orElseThrow(() -> new GateException(missing + DIRECTIONS));
  }

  Answer call(List<String> arguments, Path log) {
    List<String> command = new ArrayList<>(List.of(executable.toString()));
    command.addAll(arguments);
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      int status = process.onExit().join().exitValue();
      return new Answer(status, new String(Files.readAllBytes(log), Charset.defaultCharset()));
    } catch (IOException e) {
      throw new GateException("cannot run " + executable + ": " + e.getMessage());
    }
  }
}
