package dev.beanpole.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beanpole.internal.Limit;
import dev.beanpole.internal.Log;
import dev.beanpole.internal.text.Decoder;
import dev.beanpole.io.Resource;
import dev.beanpole.io.UrlResource;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.NoSuchFileException;
import java.util.Iterator;
import java.util.Locale;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * The content of a properties file.
 *
 * @param doubt why the encoding that was detected may not be the intended one, or null
 * @param charset what it was decoded with, or null for the XML form
 */
public record PropertiesFile(
    Properties properties, @Nullable String doubt, @Nullable Charset charset) {
  /** Reads a file in the stated encoding, or else by its mark, as UTF-8, or as ISO-8859-1. */
  public static PropertiesFile read(Resource resource, @Nullable String encoding)
      throws IOException {
    try {
      return parse(Decoder.readAll(resource.getInputStream()), resource, encoding);
    } catch (IOException e) {
      String reason = String.valueOf(e.getMessage());
      if (meansAbsent(e) || reason.startsWith(ResourceNames.of(resource))) throw e;
      String message = ResourceNames.of(resource) + ": " + reason;
      throw e instanceof Limit.Exceeded ? Limit.Exceeded.of(message) : new IOException(message, e);
    }
  }

  public static boolean meansAbsent(IOException e) {
    return e instanceof FileNotFoundException
        || e instanceof NoSuchFileException
        || e instanceof java.net.UnknownHostException
        || e instanceof java.net.SocketException;
  }

  public static PropertiesFile parse(byte[] bytes, Resource resource, @Nullable String encoding)
      throws IOException {
    String name = resource.getFilename();
    if (name != null && name.endsWith(".xml"))
      return new PropertiesFile(PropertiesParser.parseXml(bytes), null, null);
    if (resource instanceof UrlResource url && url.getURL().getProtocol().startsWith("http"))
      refuseOtherReplies(bytes);
    Charset charset = Decoder.byMark(bytes);
    if (charset == null && encoding != null) charset = Decoder.charset(encoding);
    if (charset == null) charset = Decoder.byZeros(bytes);
    boolean valid = Decoder.isValid(bytes, charset != null ? charset : UTF_8);
    Charset used = charset != null ? charset : valid ? UTF_8 : ISO_8859_1;
    PropertiesParser parser = new PropertiesParser(bytes, used);
    Properties properties;
    try {
      properties = parser.parse();
    } catch (IllegalArgumentException e) {
      throw badEscape(new String(bytes, used), resource, e);
    }
    // Comments are often left in an older encoding than the values, and do no harm there.
    if (!valid && parser.badLine > 0)
      throw new IOException(
          ResourceNames.of(resource)
              + ":"
              + parser.badLine
              + ": the bytes are not valid "
              + used.name()
              + "; save the file in that encoding, or state the one that it has");
    boolean matters = parser.beyondAscii || (valid && !used.equals(UTF_8) && !properties.isEmpty());
    return new PropertiesFile(
        properties, encoding == null && matters ? doubt(resource, bytes, used) : null, used);
  }

  private static @Nullable String doubt(Resource resource, byte[] bytes, Charset used) {
    String name = ResourceNames.of(resource);
    if (!used.equals(ISO_8859_1))
      return name
          + " states no encoding and was read as Unicode, where Spring would read ISO-8859-1";
    int line = Latin1.implausibleLine(new String(bytes, ISO_8859_1));
    return line == 0
        ? null
        : name
            + ":"
            + line
            + ": the file is not valid UTF-8 and was read as ISO-8859-1, which this line does not seem to be";
  }

  /** Logs the doubt, if there is one, with the caller's setting that would end it. */
  public PropertiesFile warn(String setting) {
    if (doubt != null) Log.warn(doubt + "; state the encoding with " + setting);
    return this;
  }

  /** Any text parses as properties, so a log-in page that comes with the status 200 would too. */
  private static void refuseOtherReplies(byte[] bytes) throws IOException {
    String head =
        new String(bytes, 0, Math.min(bytes.length, 1024), ISO_8859_1).toLowerCase(Locale.ROOT);
    if (head.matches(
        "(?s)(\u00ef\u00bb\u00bf)?\\s*<(!doctype|html|head|body|h1|title|\\?xml|!--).*"))
      throw new IOException("the server sent a page, and not properties");
    if (head.startsWith("\u001f\u008b")) throw new IOException("the server sent it compressed");
  }

  private static IOException badEscape(
      String text, Resource resource, IllegalArgumentException cause) throws IOException {
    int number = 1;
    for (Iterator<String> lines = text.lines().iterator();
        parses(lines.next()) && lines.hasNext(); ) number++;
    return new IOException(
        ResourceNames.of(resource)
            + ":"
            + number
            + ": \\u is not followed by four hex digits; write a backslash as \\\\",
        cause);
  }

  private static boolean parses(String text) throws IOException {
    try {
      new Properties().load(new StringReader(text));
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
