package dev.beanpole.xml.internal.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beanpole.error.SourceLocation;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.internal.Limit;
import dev.beanpole.internal.text.Decoder;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text of an XML file, with line ends normalised, and its name for messages. */
public record Document(SourceLocation start, String text) {
  /**
   * Decodes by the caller's encoding, else the byte-order mark, else the declaration, else UTF-8.
   */
  public static Document decode(String name, byte[] bytes, @Nullable Charset given) {
    Charset marked = Decoder.byMark(bytes);
    Charset charset =
        given != null && marked == null ? given : marked != null ? marked : Decoder.byZeros(bytes);
    String declared =
        charset != null
            ? null
            : declaredEncoding(new String(bytes, 0, Math.min(bytes.length, 1024), ISO_8859_1));
    if (charset == null) charset = declared == null ? UTF_8 : charset(name, declared);
    try {
      String text = Decoder.decode(bytes, charset);
      if (text.indexOf('\r') >= 0) text = text.replace("\r\n", "\n").replace('\r', '\n');
      text = withDeclarationFirst(text);
      return new Document(new SourceLocation(name, 1, 1, text), text);
    } catch (Decoder.BadBytes e) {
      String advice =
          given != null || marked != null
              ? ""
              : declared != null
                  ? "the file declares " + declared + ", but was saved in another encoding"
                  : "a file that declares no encoding must be UTF-8";
      List<String> notes =
          advice.isEmpty()
              ? List.of()
              : List.of(
                  advice,
                  "save it as "
                      + charset.name()
                      + ", or declare its real encoding, as in <?xml version=\"1.0\" encoding=\"windows-1252\"?>");
      String lenient = new String(bytes, 0, Math.min(bytes.length, 1 << 20), charset);
      throw new Fault(
          Fault.Kind.DEFINITION,
          Problems.error(
              "encoding",
              String.valueOf(e.getMessage()),
              new SourceLocation(name, e.line, e.column, lenient),
              notes),
          null);
    }
  }

  private static @Nullable String declaredEncoding(String head) {
    int start = head.indexOf("<?xml");
    int end = head.indexOf("?>");
    int key = head.indexOf("encoding");
    if (start < 0 || key < start || end < key || !head.substring(0, start).isBlank()) return null;
    for (int open = key; open < end; open++) {
      char quote = head.charAt(open);
      if ((quote == '"' || quote == '\'') && head.indexOf(quote, open + 1) > 0)
        return head.substring(open + 1, head.indexOf(quote, open + 1));
    }
    return null;
  }

  private static Charset charset(String name, String declared) {
    try {
      Charset charset = Charset.forName(declared.strip());
      // The declaration could be read a byte at a time, so the file is not in a wide encoding.
      return charset.name().startsWith("UTF-16") || charset.name().startsWith("UTF-32")
          ? UTF_8
          : charset;
    } catch (IllegalArgumentException e) {
      throw new Fault(
          Fault.Kind.DEFINITION,
          "encoding",
          "the declared encoding '" + declared + "' is unknown",
          new SourceLocation(name, 1, 1, null),
          e);
    }
  }

  /** XML allows nothing before the declaration. It has been used by now, so it can be blanked. */
  private static String withDeclarationFirst(String text) {
    int start = 0;
    while (start < text.length() && Character.isWhitespace(text.charAt(start))) start++;
    int end = start > 0 && text.startsWith("<?xml", start) ? text.indexOf("?>", start) : -1;
    if (end < 0) return text;
    char[] head = text.substring(0, end + 2).toCharArray();
    for (int i = 0; i < head.length; i++) head[i] = head[i] == '\n' ? '\n' : ' ';
    return new String(head) + text.substring(end + 2);
  }

  /** Tells whether one value could be too large for the heap, as one in Latin-1 cannot. */
  boolean isWideAndLarge() {
    return text.length() > Limit.WIDE_VALUE_SIZE.get()
        && (text.contains("&#") || text.chars().anyMatch(c -> c > 0xFF));
  }

  public SourceLocation at(int line, int column) {
    return start.at(Math.max(1, line), Math.max(1, column));
  }

  /** Returns the location of an offset, counting on from a known earlier one. */
  public SourceLocation at(SourceLocation from, int fromOffset, int offset) {
    int line = from.line();
    int column = from.column();
    for (int i = fromOffset; i < offset; i++) {
      boolean newLine = text.charAt(i) == '\n';
      line += newLine ? 1 : 0;
      column = newLine ? 1 : column + 1;
    }
    return at(line, column);
  }
}
