package dev.beanpole.env.internal;

import dev.beanpole.internal.Limit;
import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.internal.text.Strings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Expands the placeholders in one text. */
public final class Placeholders {
  /** A value, and the name of the place that it came from. */
  public record Found(String value, String source) {}

  /** Where keys are looked up. */
  public interface Source {
    @Nullable Found find(String key);

    /** Returns the keys to suggest in place of a misspelt one. */
    default Collection<String> keys() {
      return List.of();
    }

    /** Says which files were searched and which were absent, for the error about a missing key. */
    default List<String> notes() {
      return List.of();
    }

    /** Told when a placeholder that has a default takes the key's value. */
    default void defaultIgnored(String key) {}
  }

  /** The expanded text, and which parts of it are values of keys. */
  public record Expansion(String text, List<Origin.Part> parts) {
    public Expansion stripped() {
      String stripped = text.strip();
      int cut = text.length() - text.stripLeading().length();
      List<Origin.Part> moved = new ArrayList<>();
      for (Origin.Part part : parts)
        moved.add(part.at(clamp(part.start() - cut, stripped), clamp(part.end() - cut, stripped)));
      return new Expansion(stripped, moved);
    }

    private static int clamp(int position, String text) {
      return Math.max(0, Math.min(position, text.length()));
    }
  }

  /** What to do with a placeholder that has no value. */
  public enum Mode {
    STRICT,
    /** Leave it as it is, unless it has a default. */
    LENIENT,
    /** Leave it as it is, and escapes too: a later pass has more sources. */
    PARTIAL
  }

  /** The input from {@code start} to {@code end} became the output that ends at {@code outEnd}. */
  private record Edit(int start, int end, int outStart, int outEnd) {}

  /** A text that cannot be expanded. The message names keys, and never their values. */
  public static final class Failure extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public final String code;
    public final String key;

    /** What whoever searched the files can add. */
    public transient List<String> notes = List.of();

    Failure(String code, String key, String message) {
      super(message);
      this.code = code;
      this.key = key;
    }
  }

  private final Syntax syntax;
  private final Source source;
  private final Mode mode;
  private final List<Edit> edits = new ArrayList<>();
  private final int mostDepth = Limit.PLACEHOLDER_DEPTH.get();
  private final int mostSize = Limit.PLACEHOLDER_SIZE.get();
  private final List<String> open = new ArrayList<>();
  private final List<String> openAsWritten = new ArrayList<>();
  private long budget;
  private int depth;

  /**
   * How many keys were open when the first secret one began, or 0. What looks like a key in its
   * value is secret too.
   */
  private int hidden;

  /** Not thread-safe. */
  public Placeholders(Syntax syntax, Source source, Mode mode) {
    this.syntax = syntax;
    this.source = source;
    this.mode = mode;
  }

  public Source source() {
    return source;
  }

  /** Expands leniently from system properties and environment variables. */
  public static String fromSystem(String text) {
    Source system =
        key -> {
          String value = key.isEmpty() ? null : System.getProperty(key, System.getenv(key));
          return value == null ? null : new Found(value, "the system");
        };
    return new Placeholders(Syntax.configured(), system, Mode.LENIENT)
        .expand(text, List.of())
        .text();
  }

  /** Expands a text, of which the given parts came from outside in an earlier expansion. */
  public Expansion expand(String text, List<Origin.Part> earlier) {
    edits.clear();
    open.clear();
    openAsWritten.clear();
    depth = 0;
    hidden = 0;
    budget = (long) mostSize + 2L * text.length();
    StringBuilder out = new StringBuilder();
    List<Origin.Part> parts = new ArrayList<>(1);
    append(text, out, parts);
    for (Origin.Part part : earlier)
      parts.add(part.at(moved(part.start(), true), moved(part.end(), false)));
    return new Expansion(out.toString(), parts);
  }

  private int moved(int position, boolean start) {
    int shift = 0;
    for (Edit edit : edits) {
      if (position >= edit.end) shift = edit.outEnd - edit.end;
      else if (position > edit.start) return start ? edit.outStart : edit.outEnd;
    }
    return position + shift;
  }

  private void append(String text, StringBuilder out, List<Origin.Part> parts) {
    if (depth++ > mostDepth)
      throw new Failure(
          "limit", "", Limit.PLACEHOLDER_DEPTH.exceededBy("the nesting of placeholders"));
    // Text that is read costs as well, so that keys which expand to nothing cannot run on and on.
    spend(text.length() + 1);
    int done = 0;
    for (int start = syntax.next(text, 0); start >= 0; start = syntax.next(text, done)) {
      int content = start + syntax.prefix().length();
      int close = syntax.close(text, start);
      if (close < 0 || (start > done && syntax.isEscaped(text, start))) {
        if (close < 0) spend((text.length() - start) / 64);
        boolean unescape = close >= 0 && mode != Mode.PARTIAL;
        out.append(text, done, unescape ? start - 1 : start);
        if (unescape && depth == 1)
          edits.add(new Edit(start - 1, start, out.length(), out.length()));
        out.append(text, start, content);
        done = content;
      } else {
        out.append(text, done, start);
        done = close + syntax.suffix().length();
        int outStart = out.length();
        if (!substitute(text.substring(content, close), out, parts)) out.append(text, start, done);
        if (depth == 1) edits.add(new Edit(start, done, outStart, out.length()));
      }
    }
    out.append(text, done, text.length());
    depth--;
  }

  private void spend(int characters) {
    budget -= characters;
    if (budget < 0)
      throw new Failure(
          "limit", "", Limit.PLACEHOLDER_SIZE.exceededBy("the expansion of placeholders"));
  }

  private boolean substitute(String content, StringBuilder out, List<Origin.Part> parts) {
    String separator = syntax.separator();
    int split = separator == null ? -1 : separatorAt(content, separator);
    // A key may have the separator in it, so the whole content gets the first chance.
    if (split >= 0 && appendValue(whole(content), content, out, parts)) return true;
    String written = split < 0 ? content : content.substring(0, split);
    if (separator != null && syntax.escape() != null)
      written = written.replace(syntax.escape() + separator, separator);
    String key = written;
    if (syntax.next(written, 0) >= 0) {
      StringBuilder nested = new StringBuilder();
      append(written, nested, new ArrayList<>());
      key = nested.toString();
    }
    if (appendValue(key, written, out, parts)) {
      if (split >= 0 && key.equals(written)) source.defaultIgnored(key);
      return true;
    }
    if (mode == Mode.PARTIAL) return false;
    if (separator != null && split >= 0) {
      append(content.substring(split + separator.length()), out, parts);
      return true;
    }
    if (mode == Mode.LENIENT) return false;
    if (hidden > 0)
      throw new Failure(
          "unresolved-placeholder",
          "",
          "the value of '"
              + openAsWritten.get(hidden - 1)
              + "' has a placeholder that has no value; write \\ before it if it is plain text");
    String within =
        open.isEmpty()
            ? ""
            : ", which the value of '" + openAsWritten.get(open.size() - 1) + "' needs";
    throw new Failure(
        "unresolved-placeholder",
        written,
        "no value for the placeholder '" + Strings.abbreviate(written) + "'" + within);
  }

  /** Returns the content as one key, with the placeholders in it filled where that is plain. */
  private String whole(String content) {
    StringBuilder key = new StringBuilder();
    int done = 0;
    for (int start = syntax.next(content, 0); start >= 0; start = syntax.next(content, done)) {
      int close = syntax.close(content, start);
      // The rest is a default, which must not be expanded, and perhaps fail, unless it is needed.
      Found found =
          close < 0 || syntax.isEscaped(content, start)
              ? null
              : source.find(content.substring(start + syntax.prefix().length(), close));
      if (found == null) return content;
      spend(found.value().length());
      key.append(content, done, start).append(found.value());
      done = close + syntax.suffix().length();
    }
    return done == 0 ? content : key.append(content, done, content.length()).toString();
  }

  private int separatorAt(String content, String separator) {
    int nested = syntax.next(content, 0);
    for (int i = 0; i < content.length(); i++) {
      if (i == nested) {
        i = Math.max(i, syntax.close(content, i));
        nested = syntax.next(content, i + 1);
      } else if (content.startsWith(separator, i) && !syntax.isEscaped(content, i)) {
        return i;
      }
    }
    return -1;
  }

  private boolean appendValue(
      String key, String written, StringBuilder out, List<Origin.Part> parts) {
    Found found = source.find(key);
    if (found == null) return false;
    if (open.contains(key) && hidden > 0)
      throw new Failure(
          "circular-placeholder",
          "",
          "the value of '"
              + openAsWritten.get(hidden - 1)
              + "' has placeholders that refer to each other");
    if (open.contains(key)) {
      throw new Failure(
          "circular-placeholder",
          written,
          "the placeholders refer to each other: "
              + String.join(" -> ", openAsWritten.subList(open.indexOf(key), open.size()))
              + " -> "
              + written);
    }
    int start = out.length();
    open.add(key);
    openAsWritten.add(written);
    boolean secret = Secrets.isSecretName(key) || (written != key && Secrets.isSecretName(written));
    boolean hides =
        hidden == 0
            && syntax.next(found.value(), 0) >= 0
            && hasPlaceholderInPassword(
                secret ? List.of(found.value()) : Secrets.embeddedIn(found.value()));
    if (hides) hidden = open.size();
    append(found.value(), out, parts);
    if (hides) hidden = 0;
    open.remove(open.size() - 1);
    openAsWritten.remove(open.size());
    if (open.isEmpty() || secret)
      parts.add(new Origin.Part(written, found.source(), start, out.length(), secret));
    return true;
  }

  /** A password that is one whole placeholder only refers to the real one, and may be named. */
  private boolean hasPlaceholderInPassword(List<String> passwords) {
    for (String password : passwords) {
      int start = syntax.next(password, 0);
      if (start > 0
          || (start == 0
              && syntax.close(password, 0) + syntax.suffix().length() != password.length()))
        return true;
    }
    return false;
  }
}
