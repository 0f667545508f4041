package dev.beanpole.cli.internal.migrate;

import static java.util.Objects.requireNonNull;

import dev.beanpole.cli.internal.bundle.Bundled;
import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.internal.reflect.Classes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Member;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Replaces Spring's qualified names in one source, and notes those that have no replacement. */
final class Renaming {
  private static final Pattern IMPORT =
      Pattern.compile("\\bimport\\s+(?:static\\s+)?([\\w.\\s]+?(?:\\*\\s*)?);");

  /** A package, then a type, and then perhaps a member. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?<![\\w.$])(org\\s*\\.\\s*springframework(?:\\s*\\.\\s*[a-z]\\w*)*\\s*\\.\\s*[A-Z]\\w*)(?:\\s*\\.\\s*(\\w+))?");

  private record Edit(int end, String text) {}

  /** Each starts with its line number. */
  final List<String> lacks = new ArrayList<>();

  private final JavaText source;
  private final Project project;
  private Predicate<String> changes = ours -> true;
  private final NavigableMap<Integer, Edit> edits = new TreeMap<>();

  Renaming(JavaText source, Project project) {
    this.source = source;
    this.project = project;
  }

  /** Treats the text as Java. */
  Renaming java() {
    if (project.keepSpring()) changes = ContainerTypes.in(source);
    expandWildcards(project.types());
    NAME.matcher(source.code).results().forEach(this::rename);
    return pointcuts();
  }

  Renaming pointcuts() {
    if (project.keepSpring()) return this;
    NamesInText.inPointcuts(
        source.text,
        (position, name) -> {
          if (edits.containsKey(position) || project.declares(name)) return;
          if (SpringNames.ours(name) != null) replace(position, name);
          else if (name.endsWith("*")
              && project.types().stream()
                  .noneMatch(
                      type ->
                          type.startsWith(name.replaceFirst("\\.*\\w*\\*$", ""))
                              && !name.matches("org\\.springframework\\.+\\*")))
            lacks.add(
                source.lineAt(position)
                    + ": the pointcut's "
                    + name
                    + " will not match Beanpole's types");
        });
    return this;
  }

  Renaming webXml() {
    NamesInText.inWebXml(
        source.text,
        (position, name) -> {
          boolean container = name.matches(".*\\.(ContextLoaderListener|XmlWebApplicationContext)");
          if (SpringNames.ours(name) != null && (container || !project.keepSpring()))
            replace(position, name);
          else if (!project.declares(name)) lack(position, name);
        });
    return this;
  }

  private void replace(int position, String name) {
    edits.put(position, new Edit(position + name.length(), requireNonNull(SpringNames.ours(name))));
  }

  private void rename(MatchResult found) {
    String name = compact(found.group(1));
    String ours = SpringNames.ours(name);
    String member = found.group(2);
    if (project.declares(name) || (ours != null && !changes.test(ours))) return;
    if (ours == null) lack(found.start(), name);
    else if (member != null && !has(ours, member)) lack(found.start(), name + "." + member);
    else
      edits.put(found.start(), new Edit(found.end(1), ours + between(found.start(), found.end(1))));
  }

  /** Keeps the line breaks and comments that stand inside a name. */
  private String between(int start, int end) {
    StringBuilder kept = new StringBuilder();
    for (int i = start; i < end; i++) {
      if (Character.isWhitespace(source.code.charAt(i))) kept.append(source.text.charAt(i));
    }
    return kept.toString();
  }

  static boolean has(String type, String member) {
    try (URLClassLoader loader = Bundled.loader(Bundled.standard())) {
      Class<?> found = Classes.find(type, loader);
      return found != null && has(found, member);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean has(Class<?> type, String member) {
    return List.of("class", "this", "super").contains(member)
        || Stream.concat(Stream.of(type.getFields()), Stream.of(type.getMethods()))
            .anyMatch(each -> ((Member) each).getName().equals(member))
        || Stream.of(type.getClasses()).anyMatch(nested -> nested.getSimpleName().equals(member));
  }

  /** One of Spring's packages is several of ours, so a wildcard becomes the types that are used. */
  private void expandWildcards(Set<String> declared) {
    Map<MatchResult, String> spring = new LinkedHashMap<>();
    List<String> visible = new ArrayList<>(List.of("java.lang"));
    Set<String> open = source.typeWords();
    for (MatchResult found : IMPORT.matcher(source.code).results().toList()) {
      String name = compact(found.group(1));
      String owner = name.substring(0, Math.max(0, name.lastIndexOf('.')));
      if (!name.endsWith("*")) open.remove(name.substring(name.lastIndexOf('.') + 1));
      else if (owner.matches("org\\.springframework(\\.[a-z]\\w*)*") && !project.hasPackage(owner))
        spring.put(found, owner);
      else visible.add(owner);
    }
    if (spring.isEmpty()) return;
    open.removeIf(word -> declared.contains(source.packageName() + "." + word));
    Map<String, List<String>> supplied = new HashMap<>();
    for (String owner : spring.values())
      supplied.put(
          owner, SpringNames.typesIn(owner).stream().filter(open::contains).sorted().toList());
    supplied.values().forEach(types -> types.forEach(open::remove));
    open.removeIf(
        word ->
            visible.stream()
                .anyMatch(
                    owner ->
                        declared.contains(owner + "." + word)
                            || Classes.find(
                                    owner + "." + word, ClassLoader.getPlatformClassLoader())
                                != null));
    spring.forEach(
        (found, owner) -> expand(found, owner, requireNonNull(supplied.get(owner)), open));
  }

  /** The wildcard stays if the file uses types that only it may supply. */
  private void expand(
      MatchResult found, String owner, List<String> types, Set<String> unexplained) {
    List<String> imports = new ArrayList<>();
    types.stream()
        .map(type -> requireNonNull(SpringNames.ours(owner + "." + type)))
        .filter(changes)
        .forEach(ours -> imports.add("import " + ours + ";"));
    // A single import outranks the wildcard, which stays with Spring.
    if (!unexplained.isEmpty() || project.keepSpring()) {
      imports.add(source.text.substring(found.start(), found.end()));
      lack(found.start(), "whatever " + owner + ".* supplies of " + String.join(", ", unexplained));
    }
    String lineEnd =
        source.text.contains("\r\n")
            ? "\r\n"
            : source.text.contains("\n") || !source.text.contains("\r") ? "\n" : "\r";
    boolean wholeLine =
        imports.isEmpty()
            && source.text.startsWith(lineEnd, found.end())
            && source.text.startsWith(lineEnd, found.start() - lineEnd.length());
    edits.put(
        found.start(),
        new Edit(found.end() + (wholeLine ? lineEnd.length() : 0), String.join(lineEnd, imports)));
  }

  private void lack(int position, String what) {
    if (!project.keepSpring()) lacks.add(source.lineAt(position) + ": Beanpole lacks " + what);
  }

  private static String compact(String name) {
    return name.replaceAll("\\s", "");
  }

  /** Returns what becomes of each line. Lines that an edit joins count for the last of them. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder();
    int replacedUntil = 0;
    for (int i = 0; i < source.text.length(); i++) {
      Edit edit = edits.get(i);
      if (edit != null) {
        line.append(edit.text);
        replacedUntil = edit.end;
      }
      if (i >= replacedUntil) line.append(source.text.charAt(i));
      if (source.text.charAt(i) != '\n' && i < source.text.length() - 1) continue;
      lines.add(i + 1 < replacedUntil ? "" : line.toString());
      if (i + 1 >= replacedUntil) line.setLength(0);
    }
    return lines;
  }
}
