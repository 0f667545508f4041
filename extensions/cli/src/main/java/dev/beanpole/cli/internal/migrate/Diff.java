package dev.beanpole.cli.internal.migrate;

import java.util.BitSet;
import java.util.List;

/** Writes the hunks of a unified diff, given what each old line has become. */
final class Diff {
  private static final int CONTEXT = 3;

  private Diff() {}

  static String hunks(List<String> before, List<String> after) {
    BitSet shown = new BitSet();
    for (int i = 0; i < before.size(); i++) {
      if (!before.get(i).equals(after.get(i)))
        shown.set(Math.max(0, i - CONTEXT), Math.min(before.size(), i + CONTEXT + 1));
    }
    StringBuilder out = new StringBuilder();
    int shift = 0;
    for (int start = shown.nextSetBit(0);
        start >= 0;
        start = shown.nextSetBit(shown.nextClearBit(start))) {
      int end = shown.nextClearBit(start);
      StringBuilder body = new StringBuilder();
      int count = 0;
      for (int i = start; i < end; i++) {
        boolean same = before.get(i).equals(after.get(i));
        if (!same) append(body, '-', before.get(i));
        for (String line :
            after.get(i).isEmpty() ? List.<String>of() : JavaText.lines(after.get(i))) {
          append(body, same ? ' ' : '+', line);
          count++;
        }
      }
      out.append(
              "@@ -"
                  + (start + 1)
                  + ","
                  + (end - start)
                  + " +"
                  + (start + 1 + shift)
                  + ","
                  + count
                  + " @@\n")
          .append(body);
      shift += count - (end - start);
    }
    return out.toString();
  }

  private static void append(StringBuilder body, char sign, String line) {
    body.append(sign)
        .append(line)
        .append(line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
  }
}
