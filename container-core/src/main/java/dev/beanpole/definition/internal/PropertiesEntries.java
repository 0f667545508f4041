package dev.beanpole.definition.internal;

import dev.beanpole.error.SourceLocation;
import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.internal.text.Decoder;
import dev.beanpole.io.Resource;
import dev.beanpole.io.internal.PropertiesFile;
import dev.beanpole.io.internal.ResourceNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The entries of a properties file in its order, each with its position. */
public record PropertiesEntries(List<Entry> entries, boolean differsFromLatin1) {
  /** An entry that came from code has no position. */
  public record Entry(String key, @Nullable Object value, @Nullable SourceLocation location) {}

  public static PropertiesEntries read(Resource resource, @Nullable String encoding)
      throws IOException {
    byte[] bytes;
    try (InputStream in = resource.getInputStream()) {
      bytes = Decoder.readAll(in);
    }
    PropertiesFile file = PropertiesFile.parse(bytes, resource, encoding);
    Map<String, Integer> lines = new LinkedHashMap<>();
    String shown =
        file.charset() == null
            ? null
            : locate(new String(bytes, file.charset()).replace('\uFEFF', ' '), lines);
    file.properties().stringPropertyNames().stream()
        .sorted()
        .forEach(key -> lines.putIfAbsent(key, 1));
    SourceLocation start = new SourceLocation(ResourceNames.of(resource), 1, 1, shown);
    return new PropertiesEntries(
        lines.entrySet().stream()
            .filter(line -> file.properties().containsKey(line.getKey()))
            .map(
                line ->
                    new Entry(
                        line.getKey(),
                        file.properties().get(line.getKey()),
                        start.at(line.getValue(), 1)))
            .toList(),
        file.differsFromLatin1());
  }

  /** Notes the line of each key, and returns the text as excerpts may show it. */
  private static String locate(String text, Map<String, Integer> starts) throws IOException {
    List<String> lines = new ArrayList<>(text.lines().toList());
    for (int first = 0, last; first < lines.size(); first = last + 1) {
      last = first;
      if (lines.get(first).matches("(?s)[ \\t\\f]*+([#!].*)?")) continue;
      while (last + 1 < lines.size() && continues(lines.get(last))) last++;
      Properties one = new Properties();
      one.load(new StringReader(String.join("\n", lines.subList(first, last + 1))));
      for (String key : one.stringPropertyNames()) {
        starts.put(key, first + 1);
        lines.set(
            first,
            Secrets.isSecretName(key)
                ? key.replace('\n', ' ') + "=" + Secrets.MASK
                : Secrets.maskText(lines.get(first)));
      }
      Collections.fill(lines.subList(first + 1, last + 1), "");
    }
    return String.join("\n", lines);
  }

  private static boolean continues(String line) {
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) == '\\') end--;
    return (line.length() - end) % 2 == 1;
  }
}
