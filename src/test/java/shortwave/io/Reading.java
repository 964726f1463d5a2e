package shortwave.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.function.Executable;
import shortwave.graph.NetworkBuilder;

/** Reads texts and spells the result as {@code "a-b b-c d"}, in the order of the nodes. */
final class Reading {
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  private Reading() {}

  static NamedNetwork read(NetworkReader reader, byte[] content) {
    return reader.read(new ByteArrayInputStream(content), "in");
  }

  static NamedNetwork read(NetworkReader reader, String content) {
    return read(reader, content.getBytes(UTF_8));
  }

  static NamedNetwork read(String content) {
    return read(new NetworkReader(), content);
  }

  static String edges(NamedNetwork named) {
    return NUMBER
        .matcher(NetworkBuilder.format(named.network()))
        .replaceAll(v -> named.name(Integer.parseInt(v.group())).replace("\\", "\\\\"));
  }

  static List<String> notes(String content) {
    List<String> notes = new ArrayList<>();
    read(new NetworkReader().notes(notes::add), content);
    return notes;
  }

  /** Turns the {@code \n}, {@code \r} and {@code \t} of a table of cases into what they mean. */
  static String unescape(String cell) {
    return cell.replace("\\n", "\n").replace("\\r", "\r").replace("\\t", "\t");
  }

  static void assertRefused(String cause, Executable reading) {
    String message = assertThrows(InputException.class, reading).getMessage();
    assertTrue(message.contains(cause), message);
  }

  static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }
}
