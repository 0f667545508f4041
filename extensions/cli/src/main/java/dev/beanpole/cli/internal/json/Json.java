package dev.beanpole.cli.internal.json;

import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes maps, lists, texts and numbers as JSON that is also safe inside an HTML script. */
public final class Json {
  private Json() {}

  /** Makes an object from names and values in turn. */
  public static Map<String, @Nullable Object> object(@Nullable Object... members) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (int i = 0; i < members.length; i += 2)
      object.put(String.valueOf(members[i]), members[i + 1]);
    return object;
  }

  public static String write(@Nullable Object value) {
    if (value instanceof Map<?, ?> map)
      return map.entrySet().stream()
          .map(member -> write(member.getKey()) + ":" + write(member.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    if (value instanceof Collection<?> items)
      return items.stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
    if (!(value instanceof String text)) return String.valueOf(value);
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') out.append('\\').append(c);
      else if (c < ' ' || c > '~' || c == '<')
        out.append("\\u").append(HexFormat.of().toHexDigits(c));
      else out.append(c);
    }
    return out.append('"').toString();
  }
}
