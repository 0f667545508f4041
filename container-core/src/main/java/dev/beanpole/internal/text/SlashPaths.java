package dev.beanpole.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/** Paths as text, with forward slashes. */
public final class SlashPaths {
  private SlashPaths() {}

  /** Removes {@code .} and {@code ..} segments and turns backslashes round. */
  public static String clean(String path) {
    String slashed = path.replace('\\', '/');
    if (!slashed.contains("./") && !slashed.endsWith(".") && slashed.indexOf("//", 1) < 0)
      return slashed;
    List<String> kept = new ArrayList<>();
    for (String segment : slashed.split("/", -1)) {
      boolean canGoUp = !kept.isEmpty() && !kept.get(kept.size() - 1).equals("..");
      if (segment.equals("..") && canGoUp) kept.remove(kept.size() - 1);
      else if (!segment.isEmpty() && !segment.equals(".")) kept.add(segment);
    }
    String root = slashed.startsWith("//") ? "//" : slashed.startsWith("/") ? "/" : "";
    return root + String.join("/", kept) + (slashed.endsWith("/") && !kept.isEmpty() ? "/" : "");
  }

  public static String sibling(String path, String relative) {
    return path.substring(0, path.lastIndexOf('/') + 1) + withoutRoot(relative);
  }

  public static String withoutRoot(String path) {
    int start = 0;
    while (path.startsWith("/", start)) start++;
    return path.substring(start);
  }

  public static String lastSegment(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** Decodes {@code %XX}. A plus stays a plus, and so does a percent sign that starts no escape. */
  public static String decode(String text) {
    if (text.indexOf('%') < 0) return text;
    byte[] in = text.getBytes(UTF_8);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int i = 0; i < in.length; i++) {
      if (isEscape(in, i)) {
        out.write(Character.digit(in[i + 1], 16) * 16 + Character.digit(in[i + 2], 16));
        i += 2;
      } else {
        out.write(in[i]);
      }
    }
    return out.toString(UTF_8);
  }

  public static boolean isEscape(byte[] in, int at) {
    return in[at] == '%'
        && at + 2 < in.length
        && Character.digit(in[at + 1], 16) >= 0
        && Character.digit(in[at + 2], 16) >= 0;
  }
}
