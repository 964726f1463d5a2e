package shortwave.io;

import java.nio.charset.Charset;
import java.util.List;
import org.checkerframework.checker.nullness.qual.Nullable;

/** What the user has said about a file; whatever is null or empty is left to detection. */
final class ReadOptions {
  @Nullable Format format;
  @Nullable Double range;
  @Nullable Charset encoding;
  @Nullable Boolean header;
  @Nullable Character delimiter;
  List<String> columns = List.of();

  boolean describeTable() {
    return range != null || header != null || delimiter != null || !columns.isEmpty();
  }
}
