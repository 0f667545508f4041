package dev.beanpole.error;

import dev.beanpole.internal.secret.Secrets;
import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A position in a file. Lines and columns count from 1. */
public final class SourceLocation implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int WIDTH = 160;
  private static final int LOOK_AROUND = 8192;
  private static final int FARTHEST = 1 << 20;

  /** What the locations in one file share. */
  private static final class Source implements Serializable {
    private static final long serialVersionUID = 1L;

    final String file;
    // Not serialised: it is the whole file, secrets included.
    final transient @Nullable String text;

    private static final int STRIDE = 16;

    // Where every 16th line starts, so that many errors do not each read the file. A race computes
    // it twice.

    private transient volatile int @Nullable [] lines;

    /** Returns the offset of a line, or -1 if there is no such line. */
    int startOf(int line, String whole) {
      int[] starts = lines;
      if (starts == null) {
        starts = new int[16];
        int count = 1;
        for (int at = 0; at < whole.length(); at++) {
          if (whole.charAt(at) != '\n' || ++count % STRIDE != 1) continue;
          if (count / STRIDE == starts.length) starts = Arrays.copyOf(starts, 2 * starts.length);
          starts[count / STRIDE] = at + 1;
        }
        starts = Arrays.copyOf(starts, (count - 1) / STRIDE + 1);
        lines = starts;
      }
      int before = Math.max(0, line - 1);
      int start = before / STRIDE < starts.length ? starts[before / STRIDE] : -1;
      for (int i = 0; i < before % STRIDE && start >= 0; i++)
        start = whole.indexOf('\n', start) < 0 ? -1 : whole.indexOf('\n', start) + 1;
      return start;
    }

    Source(String file, @Nullable String text) {
      this.file = file;
      this.text = text;
    }
  }

  private final Source source;
  private final int line;
  private final int column;

  /** Creates a location. With the file's text, messages show an excerpt of it. */
  public SourceLocation(String file, int line, int column, @Nullable String text) {
    this(new Source(file, text), line, column);
  }

  private SourceLocation(Source source, int line, int column) {
    this.source = source;
    this.line = line;
    this.column = column;
  }

  /** Returns another position in the same file. */
  public SourceLocation at(int otherLine, int otherColumn) {
    return new SourceLocation(source, otherLine, otherColumn);
  }

  public String file() {
    return source.file;
  }

  public int line() {
    return line;
  }

  public int column() {
    return column;
  }

  /** Returns the line with a caret under the column and with secrets masked, or empty text. */
  public String excerpt() {
    String text = source.text;
    if (text == null) return "";
    int start = source.startOf(line, text);
    if (start < 0) return "";
    int next = source.startOf(Math.max(1, line) + 1, text);
    int end = next < 0 ? text.length() : next - 1;
    int caret = Math.min(end, start + Math.max(0, column - 1));
    int from = end - start <= WIDTH ? start : Math.max(start, caret - WIDTH / 4);
    int to = Math.min(end, from + WIDTH);
    // What makes a value secret, such as its property's name, may stand on another line.
    int scanned = Math.max(0, text.lastIndexOf('<', Math.max(0, from - LOOK_AROUND)));
    if (from - scanned > FARTHEST) return "";
    String blanked =
        Secrets.blankXml(text.substring(scanned, Math.min(text.length(), to + LOOK_AROUND)));
    String lead = from > start ? "..." : "";
    String shown =
        lead
            + Secrets.collapse(blanked.substring(from - scanned, to - scanned))
            + (to < end ? "..." : "");
    if (shown.isBlank()) return "";
    int indent =
        lead.length()
            + Secrets.collapse(blanked.substring(from - scanned, caret - scanned)).length();
    String number = Integer.toString(line);
    return "  "
        + number
        + " | "
        + printable(shown).stripTrailing()
        + "\n  "
        + " ".repeat(number.length())
        + " | "
        + " ".repeat(indent)
        + "^";
  }

  private static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (Character.isISOControl(chars[i])) chars[i] = ' ';
    }
    return new String(chars);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SourceLocation that
        && file().equals(that.file())
        && line == that.line
        && column == that.column;
  }

  @Override
  public int hashCode() {
    return (file().hashCode() * 31 + line) * 31 + column;
  }

  /** Returns {@code file:line:column}. */
  @Override
  public String toString() {
    return file() + ":" + line + ":" + column;
  }
}
