package dev.beanpole.definition.internal;

import dev.beanpole.error.SourceLocation;
import dev.beanpole.internal.Limit;
import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.internal.text.Decoder;
import dev.beanpole.io.Resource;
import dev.beanpole.io.internal.PropertiesFile;
import dev.beanpole.io.internal.ResourceNames;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the entries of a properties file in its order, each with its position. */
public final class PropertiesEntries {
  private static final Pattern NO_KEY = Pattern.compile("(?s)[ \\t\\f]*+([#!].*)?");

  /** An entry that came from code has no position. */
  public record Entry(String key, @Nullable Object value, @Nullable SourceLocation location) {
    public boolean isSecret() {
      return isSecretKey(key);
    }
  }

  private record Line(int number, @Nullable Object value) {}

  private PropertiesEntries() {}

  private static boolean isSecretKey(String key) {
    return Secrets.isSecretName(key)
        || Secrets.isSecretName(key.substring(key.lastIndexOf('.') + 1));
  }

  /** The room is what the earlier files of the same load have left of the limit. */
  public static List<Entry> read(Resource resource, @Nullable String encoding, int room)
      throws IOException {
    byte[] bytes = Decoder.readAll(resource.getInputStream());
    PropertiesFile file =
        PropertiesFile.parse(bytes, resource, encoding).warn("an EncodedResource");
    Properties properties = file.properties();
    // The text stays too, for excerpts.
    if (properties.size() + bytes.length / 512 > room)
      throw Limit.Exceeded.of(Limit.ELEMENT_COUNT.exceededBy("its size"));
    Map<String, Line> lines = new LinkedHashMap<>();
    String shown = null;
    if (file.charset() == null) {
      new TreeMap<>(properties)
          .forEach((key, value) -> lines.put((String) key, new Line(1, value)));
    } else {
      properties.clear(); // A large file's entries would not fit the heap twice.
      shown = locate(new String(bytes, file.charset()), lines);
    }
    SourceLocation start = new SourceLocation(ResourceNames.of(resource), 1, 1, shown);
    List<Entry> entries = new ArrayList<>();
    lines.forEach((key, line) -> entries.add(new Entry(key, line.value, start.at(line.number, 1))));
    return entries;
  }

  /** Notes the line of each key, and returns the text as excerpts may show it. */
  private static String locate(String text, Map<String, Line> starts) throws IOException {
    StringBuilder shown = new StringBuilder();
    Iterator<String> lines =
        (text.startsWith("\uFEFF") ? text.substring(1) : text).lines().iterator();
    for (int number = 1, more = 0; lines.hasNext(); number += more + 1) {
      String first = lines.next();
      StringBuilder whole = new StringBuilder(first);
      boolean hasKey = !NO_KEY.matcher(first).matches();
      for (more = 0; hasKey && lines.hasNext() && continues(whole); more++)
        whole.append('\n').append(lines.next());
      if (hasKey) {
        Properties one = new Properties();
        one.load(new StringReader(whole.toString()));
        for (String key : one.stringPropertyNames()) {
          starts.put(key, new Line(number, one.get(key)));
          shown.append(
              isSecretKey(key)
                  ? key.replace('\n', ' ') + "=" + Secrets.MASK
                  : Secrets.maskText(first));
        }
      }
      shown.append("\n".repeat(more + 1));
    }
    return shown.toString();
  }

  private static boolean continues(CharSequence line) {
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) == '\\') end--;
    return (line.length() - end) % 2 == 1;
  }
}
