package dev.beanpole.internal.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beanpole.internal.support.Decoder;
import dev.beanpole.io.Resource;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * The content of a properties file.
 *
 * @param differsFromLatin1 whether the encoding was detected, and Spring's would give other text
 */
public record PropertiesFile(Properties properties, boolean differsFromLatin1) {
  /** Reads a file in the stated encoding, or else by its mark, as UTF-8, or as ISO-8859-1. */
  public static PropertiesFile read(Resource resource, @Nullable String encoding)
      throws IOException {
    byte[] bytes;
    try (InputStream in = resource.getInputStream()) {
      bytes = Decoder.readAll(in);
    } catch (FileNotFoundException
        | NoSuchFileException
        | java.net.UnknownHostException
        | java.net.SocketException e) {
      throw e;
    } catch (IOException e) {
      throw new IOException(Names.of(resource) + ": " + e.getMessage(), e);
    }
    String name = resource.getFilename();
    if (name != null && name.endsWith(".xml")) {
      Properties properties = new Properties();
      properties.loadFromXML(new ByteArrayInputStream(bytes));
      return new PropertiesFile(properties, false);
    }
    Charset charset = Decoder.byMark(bytes);
    if (charset == null && encoding != null) charset = charset(encoding);
    if (charset == null) charset = Decoder.byZeros(bytes);
    String text;
    try {
      text = Decoder.decode(bytes, charset != null ? charset : UTF_8);
    } catch (Decoder.BadBytes e) {
      return new PropertiesFile(
          charset == null
              ? parse(new String(bytes, ISO_8859_1), resource)
              : despiteComments(bytes, charset, resource),
          false);
    }
    Properties properties = parse(text, resource);
    return new PropertiesFile(
        properties,
        encoding == null && text.length() != bytes.length && !properties.equals(asLatin1(bytes)));
  }

  public static String encodingWarning(Resource resource) {
    return Names.of(resource)
        + " states no encoding and was read as Unicode, where Spring would read ISO-8859-1; state the encoding to choose";
  }

  private static Charset charset(String name) throws IOException {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw new IOException("the encoding '" + name + "' is unknown", e);
    }
  }

  /** Comments are often left in an older encoding than the values, and do no harm there. */
  private static Properties despiteComments(byte[] bytes, Charset charset, Resource resource)
      throws IOException {
    String text = new String(bytes, charset);
    if (text.startsWith("\uFEFF")) text = text.substring(1);
    int number = 0;
    for (String line : text.lines().toList()) {
      number++;
      if (line.indexOf('\uFFFD') >= 0 && !isComment(line))
        throw new IOException(
            Names.of(resource)
                + ":"
                + number
                + ": the bytes are not valid "
                + charset.name()
                + "; save the file in that encoding, or state the one that it has");
    }
    return parse(text, resource);
  }

  private static boolean isComment(String line) {
    return line.stripLeading().startsWith("#") || line.stripLeading().startsWith("!");
  }

  private static Properties parse(String text, Resource resource) throws IOException {
    try {
      return load(text);
    } catch (IllegalArgumentException e) {
      List<String> lines = text.lines().toList();
      int bad = 0;
      while (bad < lines.size() - 1 && parses(lines.get(bad))) bad++;
      throw new IOException(
          Names.of(resource)
              + ":"
              + (bad + 1)
              + ": \\u is not followed by four hex digits; write a backslash as \\\\",
          e);
    }
  }

  private static boolean parses(String text) throws IOException {
    try {
      load(text);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static Properties asLatin1(byte[] bytes) throws IOException {
    String text = new String(bytes, ISO_8859_1);
    return parses(text) ? load(text) : new Properties();
  }

  private static Properties load(String text) throws IOException {
    Properties properties = new Properties();
    properties.load(new StringReader(text));
    return properties;
  }
}
