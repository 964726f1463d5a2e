package shortwave.io;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** Hands Commons CSV the rows that hold quotes, and further lines only while a quote is open. */
final class QuotedRows {
  private final Text text;
  private final char delimiter;
  private final Feed feed;
  private final Iterator<CSVRecord> records;

  QuotedRows(Text text, char delimiter) {
    this.text = text;
    this.delimiter = delimiter;
    this.feed = new Feed(text);
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    try {
      this.records = format.parse(feed).iterator();
    } catch (IOException e) {
      throw InputException.of(text.name(), e);
    }
  }

  List<String> parse(String line) {
    long number = text.line();
    if (line.length() > Limits.COLUMNS && Table.split(line, delimiter).size() == Limits.COLUMNS) {
      throw text.error("this row passes the limit of " + Limits.COLUMNS + " columns");
    }
    feed.start(line);
    try {
      List<String> fields = new ArrayList<>();
      records.next().forEach(field -> fields.add(field.strip()));
      return fields;
    } catch (UncheckedIOException e) {
      throw text.error(number, "a quote is never closed, or text follows the closing quote");
    }
  }

  private static final class Feed extends Reader {
    private final Text text;
    private String line = "";
    private int position;
    private long length;

    Feed(Text text) {
      this.text = text;
    }

    void start(String first) {
      line = first + "\n";
      position = 0;
      length = line.length();
    }

    @Override
    public int read(char[] into, int offset, int room) {
      if (position == line.length()) {
        String next = length > Limits.LINE ? null : text.nextLine();
        if (next == null) {
          return Text.END;
        }
        long before = length;
        start(next);
        length += before;
      }
      int count = Math.min(room, line.length() - position);
      line.getChars(position, position + count, into, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {
      // The text is not this class's to close.
    }
  }
}
