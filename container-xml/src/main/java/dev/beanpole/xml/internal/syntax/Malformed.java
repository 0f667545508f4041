package dev.beanpole.xml.internal.syntax;

import dev.beanpole.error.Problem;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.error.internal.Fault;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.internal.Limit;
import java.util.List;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Rewords the parser's complaints, naming the usual causes. */
final class Malformed {
  static final String EXTERNAL = "external entity ";

  private static final String CURLY = "\u201C\u201D\u2018\u2019\u201E";

  private static final int REACH = 2000;

  private Malformed() {}

  static boolean isAboutEntityCount(String said) {
    return said.contains("Maximum entity") && !said.contains("depth");
  }

  // The parser's exception is not kept as the cause, since it may quote the document.
  static Fault explain(Document document, XMLStreamException thrown, @Nullable Location current) {
    Location at = thrown.getLocation() != null ? thrown.getLocation() : current;
    while (at instanceof org.codehaus.stax2.XMLStreamLocation2 nested
        && nested.getContext() != null) at = nested.getContext();
    SourceLocation location =
        at == null ? document.at(1, 1) : document.at(at.getLineNumber(), at.getColumnNumber());
    String said = String.valueOf(thrown.getMessage()).lines().findFirst().orElse("");
    return new Fault(Fault.Kind.DEFINITION, problem(document, said, location), null);
  }

  private static Problem problem(Document document, String said, SourceLocation at) {
    if (said.contains(EXTERNAL))
      return Problems.error(
          "external-entity",
          "the " + said.substring(said.indexOf(EXTERNAL)) + " is refused",
          at,
          List.of("use <import> to include another file"));
    if (said.contains("entity expansion") || said.contains("Maximum entity"))
      return Problems.error(
          "limit",
          said.contains("depth")
              ? "entities are nested more than 64 deep"
              : Limit.ENTITY_COUNT.exceededBy("the use of entities"),
          at);
    if (said.contains("Maximum attribute size") || said.contains("Text size"))
      return Problems.error(
          "limit",
          document.isWideAndLarge()
              ? Limit.WIDE_VALUE_SIZE.exceededBy("this value")
              : Limit.ENTITY_SIZE.exceededBy("the text that entities add"),
          at);
    if (said.startsWith("Attribute limit"))
      return Problems.error("limit", Limit.ATTRIBUTE_COUNT.exceededBy("this element"), at);
    if (document.text().isBlank()) return malformed("the file is empty", at);
    // Only the part of the line round the fault, since a line may be the whole of a large file.
    String text = document.text();
    int start = 0;
    for (int i = 1; i < at.line() && text.indexOf('\n', start) >= 0; i++)
      start = text.indexOf('\n', start) + 1;
    int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
    int skipped = Math.min(end - start, Math.max(0, at.column() - REACH));
    String line = text.substring(start + skipped, Math.min(end, start + skipped + 2 * REACH));
    int column = Math.min(at.column() - 1 - skipped, line.length());
    String near = line.substring(Math.max(0, column - 2), Math.min(line.length(), column + 2));
    if (near.contains("$<") && said.contains("'<'"))
      return malformed("'<' cannot stand in an attribute", at, "write $&lt;key> or ${key}");
    int curly = curlyQuote(line);
    if (curly >= 0)
      return malformed(
          "curly quotes, as pasted from a web page or a word processor, cannot enclose an attribute",
          document.at(at.line(), skipped + curly + 1),
          "replace them by straight quotes (\")");
    if (near.contains("\u00A0"))
      return malformed(
          "a no-break space, as pasted from a web page, is not white space in XML",
          at,
          "replace it by a plain space");
    if (line.contains("$<"))
      return malformed(plain(said), at, "a placeholder is written $&lt;key> or ${key}");
    if (said.startsWith("Undeclared namespace prefix")) {
      String prefix = said.split("\"", -1)[1];
      boolean known = List.of("p", "c", "util", "context").contains(prefix);
      return malformed(
          "the prefix '" + prefix + "' is not declared",
          at,
          known
              ? "add xmlns:"
                  + prefix
                  + "=\"http://www.springframework.org/schema/"
                  + prefix
                  + "\" to <beans>"
              : "add xmlns:" + prefix + " to <beans>");
    }
    // What follows a raw ampersand is part of a value, and may be a secret.
    if (said.contains("entity") || said.contains("missing name"))
      return malformed("'&' does not start a known entity", at, "write a plain ampersand as &amp;");
    return malformed(plain(said), at);
  }

  /** Finds a curly quote that follows an equals sign or ends an attribute. */
  private static int curlyQuote(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (CURLY.indexOf(line.charAt(i)) < 0) continue;
      String after = line.substring(i + 1).stripLeading();
      if (line.substring(0, i).stripTrailing().endsWith("=")
          || after.startsWith("/>")
          || after.startsWith(">")
          || after.matches("[\\w:-]+=.*")) return i;
    }
    return -1;
  }

  private static String plain(String said) {
    String text = said.replaceAll(" \\(code \\d+[^)]*\\)", "").replaceAll("\\.$", "");
    return "the XML is malformed: "
        + (text.isEmpty() ? text : Character.toLowerCase(text.charAt(0)) + text.substring(1));
  }

  private static Problem malformed(String message, SourceLocation at, String... notes) {
    return Problems.error("malformed-xml", message, at, List.of(notes));
  }
}
