package dev.beanpole.cli.internal.migrate;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.internal.SpringNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds where a source would stop compiling if Spring's types became ours. It goes by the text,
 * since it has no class path.
 */
record Crossings(JavaText source, Project project) {
  private static final Pattern IMPORT =
      Pattern.compile("\\bimport\\s+([\\w.]+)\\.([A-Z]\\w*)\\s*;");
  private static final Pattern STATEMENT = Pattern.compile("[^;{}]+");
  private static final Pattern ANNOTATION = Pattern.compile("@(\\w+)\\s*\\(([^()]*)");

  /** Returns the first such place, starting with its line number. */
  Optional<String> first() {
    Map<String, String> renamed = new HashMap<>();
    Set<String> libraries = new HashSet<>();
    for (MatchResult found : IMPORT.matcher(source.code).results().toList()) {
      String name = found.group(1) + "." + found.group(2);
      String ours = SpringNames.ours(name);
      if (ours != null) renamed.put(found.group(2), ours);
      else if (project.needsBridge(name)) libraries.add(found.group(2));
    }
    return missingAttribute(renamed).or(() -> handedOver(renamed, libraries));
  }

  private Optional<String> missingAttribute(Map<String, String> renamed) {
    for (MatchResult use : ANNOTATION.matcher(source.code).results().toList()) {
      String ours = renamed.get(use.group(1));
      for (MatchResult attribute :
          Pattern.compile("(\\w+)\\s*=").matcher(use.group(2)).results().toList()) {
        if (ours != null && !Renaming.has(ours, attribute.group(1)))
          return at(use.start(), "our @" + use.group(1) + " has no '" + attribute.group(1) + "'");
      }
    }
    return Optional.empty();
  }

  /**
   * Looks for a statement with both an object of ours and one of a library's, and for overriding in
   * a library's subclass.
   */
  private Optional<String> handedOver(Map<String, String> renamed, Set<String> libraries) {
    Set<String> values =
        renamed.keySet().stream()
            .filter(
                type ->
                    !requireNonNull(renamed.get(type))
                        .matches(
                            "dev\\.beanpole\\.(annotation|error|lifecycle)\\..*|.*(Aware|FactoryBean)"))
            .collect(Collectors.toSet());
    if (values.isEmpty() || libraries.isEmpty()) return Optional.empty();
    // An object whose method is called is not handed anywhere, unless the result is of our types
    // too.
    Pattern ours =
        Pattern.compile(
            "\\b("
                + withVariables(values)
                + ")\\b(?!\\s*\\.(?!\\s*get(Resources?|Environment|\\w*BeanFactory)\\b))");
    Pattern theirs = Pattern.compile("(?<!@)\\b(" + withVariables(libraries) + ")\\b");
    boolean subclass =
        Pattern.compile(
                "\\b(extends|implements)\\b[^{;]*\\b(" + String.join("|", libraries) + ")\\b")
            .matcher(source.code)
            .find();
    for (MatchResult statement : STATEMENT.matcher(source.code).results().toList()) {
      Matcher value = ours.matcher(statement.group());
      if (statement.group().strip().startsWith("import ") || !value.find()) continue;
      if (subclass || theirs.matcher(statement.group()).find())
        return at(
            statement.start() + value.start(),
            "'" + value.group(1) + "' meets a library that needs Spring's type");
    }
    return Optional.empty();
  }

  private String withVariables(Set<String> types) {
    String any = String.join("|", types);
    Pattern declaration =
        Pattern.compile(
            "\\b(?:"
                + any
                + ")\\b(?:<[^;(){}]*>)?(?:\\[])?\\s+([a-z_]\\w*)|\\bvar\\s+(\\w+)\\s*=\\s*new\\s+(?:"
                + any
                + ")\\b");
    return any
        + declaration
            .matcher(source.code)
            .results()
            .map(found -> "|" + Objects.requireNonNullElse(found.group(1), found.group(2)))
            .collect(Collectors.joining());
  }

  private Optional<String> at(int position, String why) {
    return Optional.of(
        source.lineAt(position) + ": left as it is, since " + why + "; use --keep-spring");
  }
}
