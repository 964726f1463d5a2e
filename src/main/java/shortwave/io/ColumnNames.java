package shortwave.io;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the words in a table's header mean, in any letter case and with any punctuation. */
final class ColumnNames {
  static final int NONE = -1;

  private static final String NODE =
      "nodes?|vertex|n?id|name|label|station|site|index|idx|no|number|ip|host|address|router|user"
          + "|city|airport|code|sensor|device|mote";
  private static final String NUMBERED =
      NODE + "|end|endpoint|protein|gene|actor|person|character|author|numeric|v";
  private static final String DATA =
      "|id|edge|edgeid|link|linkid|key|index|row|unnamed0|name|label|weights?|w|cost|length"
          + "|distance|capacity|value|count|rating|time|timestamp|date|year|type|kind|group|class";

  /** The words for the two ends of an edge, the surest first. */
  private static final List<List<String>> ENDS =
      List.of(
          List.of("source|src|from", "target|dst|dest|destination|to|tgt|trg"),
          List.of(
              "source|src|origin|orig|start|parent|sender|tail|tx|transmitter|node",
              "target|dest|destination|sink|end|child|receiver|recipient|head|rx|neighbou?r"),
          List.of("u|i", "v|j"));

  /** The columns of an edge's ends; {@code sure} if their words are hardly ever nodes' names. */
  record Ends(int source, int target, boolean sure) {}

  private ColumnNames() {}

  static boolean isKnownHeader(List<String> header) {
    return ends(header).isPresent() || hasCoordinates(header) || hasDegrees(header);
  }

  static Optional<Ends> ends(List<String> header) {
    List<String> names = header.stream().limit(200).map(ColumnNames::plain).toList();
    String around = "((?:" + NODE + "){0,3})";
    for (List<String> words : ENDS) {
      Optional<Ends> ends =
          pair(
              names,
              around + "(?:" + words.get(0) + ")" + around,
              around + "(?:" + words.get(1) + ")" + around,
              words.equals(ENDS.get(0)));
      if (ends.isPresent()) {
        return ends;
      }
    }
    String stem = "((?:" + NUMBERED + "){1,2})";
    return pair(names, stem + "[1a]" + around, stem + "[2b]" + around, false);
  }

  /** Prefers two names that differ in the word for the end alone: source_id and target_id. */
  private static Optional<Ends> pair(List<String> names, String from, String to, boolean sure) {
    Pattern source = Pattern.compile(from);
    Pattern target = Pattern.compile(to);
    Optional<Ends> unlike = Optional.empty();
    for (int s = 0; s < names.size(); s++) {
      Matcher first = source.matcher(names.get(s));
      for (int t = 0; first.matches() && t < names.size(); t++) {
        Matcher second = target.matcher(names.get(t));
        if (s != t && second.matches()) {
          if ((first.group(1) + first.group(2)).equals(second.group(1) + second.group(2))) {
            return Optional.of(new Ends(s, t, sure));
          }
          unlike = unlike.isEmpty() ? Optional.of(new Ends(s, t, sure)) : unlike;
        }
      }
    }
    return unlike;
  }

  /** Tells whether a column is known to hold something other than an end of an edge. */
  static boolean isData(String name) {
    return plain(name).matches(DATA) && name.codePoints().allMatch(c -> c < 0x80);
  }

  static boolean hasCoordinates(List<String> header) {
    return axis(header, 0) != NONE && axis(header, 1) != NONE;
  }

  static boolean hasDegrees(List<String> header) {
    return find(header, "lat(itude)?(deg)?") != NONE
        && find(header, "(lon|long|lng|longitude)(deg)?") != NONE;
  }

  /** Returns the column of x, y or z, for an axis from 0 to 2. */
  static int axis(List<String> header, int axis) {
    String word = List.of("x|east(ing)?", "y|north(ing)?", "z").get(axis);
    String around = "(pos|position|coord|coordinate|loc|location|utm)?";
    return find(header, around + "(" + word + ")" + around + "(in)?([kcm]?m|ft|met(er|re)s)?");
  }

  static int stationName(List<String> header) {
    int name = find(header, "(" + NODE + ")?name");
    int id = find(header, "(" + NODE + ")?id");
    if (name != NONE || id != NONE) {
      return name == NONE || id != NONE && id < name ? id : name;
    }
    return find(header, "(" + NODE + "){1,2}");
  }

  private static int find(List<String> header, String pattern) {
    Pattern wanted = Pattern.compile(pattern);
    return IntStream.range(0, header.size())
        .filter(column -> wanted.matcher(plain(header.get(column))).matches())
        .findFirst()
        .orElse(NONE);
  }

  /** Drops case, punctuation and a unit in brackets. */
  private static String plain(String name) {
    return name.substring(0, Math.min(name.length(), 100))
        .toLowerCase(Locale.ROOT)
        .replaceAll("(?<=.)[(\\[\uff08].*|[^\\p{L}\\p{N}]", "");
  }
}
