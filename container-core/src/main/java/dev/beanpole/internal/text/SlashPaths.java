package dev.beanpole.internal.text;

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
}
