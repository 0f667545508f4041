package dev.beanpole.cli.internal.migrate;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Java source, and the same with its comments and literals blanked, so that positions agree. */
final class JavaText {
  private static final Pattern DECLARATION =
      Pattern.compile("\\b(?:class|interface|enum|record)\\s+([A-Z]\\w*)");
  private static final Pattern TYPE_USE = Pattern.compile("(?<![\\w.$])[A-Z]\\w*[a-z]\\w*");
  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s+([\\w.]+)");

  final String text;
  final String code;

  JavaText(String text) {
    this.text = text;
    char[] blanked = text.toCharArray();
    for (int at = 0; at < text.length(); ) {
      int end = endOfProse(at);
      for (int i = at; i < end; i++) {
        if (blanked[i] != '\n' && blanked[i] != '\r') blanked[i] = ' ';
      }
      at = Math.max(end, at + 1);
    }
    this.code = new String(blanked);
  }

  /** Returns the end of the comment or literal that starts here, or the same position. */
  private int endOfProse(int start) {
    String close =
        text.startsWith("/*", start)
            ? "*/"
            : text.startsWith("//", start)
                ? "\n"
                : text.startsWith("\"\"\"", start)
                    ? "\"\"\""
                    : text.startsWith("\"", start)
                        ? "\""
                        : text.startsWith("'", start) ? "'" : null;
    if (close == null) return start;
    boolean comment = text.charAt(start) == '/';
    for (int i = start + (comment ? 2 : close.length()); i < text.length(); i++) {
      if (text.startsWith(close, i)) return i + close.length();
      char c = text.charAt(i);
      if (close.length() == 1 && (c == '\n' || c == '\r')) return i;
      if (!comment && c == '\\') i++;
    }
    return text.length();
  }

  /** Splits a text into lines that keep their ends. */
  static List<String> lines(String text) {
    return List.of(text.split("(?<=\n)"));
  }

  int lineAt(int position) {
    return text.substring(0, position).split("\r\n|\r|\n", -1).length;
  }

  String packageName() {
    return PACKAGE.matcher(code).results().map(found -> found.group(1)).findFirst().orElse("");
  }

  /** Returns each declared type as its package, a dot and its simple name. */
  List<String> declaredTypes() {
    String owner = packageName();
    return DECLARATION.matcher(code).results().map(found -> owner + "." + found.group(1)).toList();
  }

  /** Returns the unqualified words that are written like the name of a type. */
  SortedSet<String> typeWords() {
    return TYPE_USE
        .matcher(code)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
