package dev.beanpole.cli.internal.migrate;

import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the type names that no compiler checks: those in pointcuts, and in a web.xml. */
final class NamesInText {
  private static final Pattern DESIGNATOR =
      Pattern.compile("\\b(execution|within|this|target|args|annotation)\\s*\\(");
  private static final Pattern TEXT =
      Pattern.compile("\"[^\"\n]*+\"|=\\s*+\"[^\"]*+\"|=\\s*+'[^']*+'|>[^<>]++<");
  private static final Pattern CLASS_IN_WEB_XML = Pattern.compile("-(class|value)>[^<]*+");
  private static final Pattern NAME =
      Pattern.compile("org\\.springframework(\\.[a-z]\\w*)*+(\\.[A-Z]\\w*+(?!\\*)|\\.[\\w.]*\\*)");

  private NamesInText() {}

  /** Gives the position and the name of each. A name that ends in a star is a pattern. */
  static void inPointcuts(String text, BiConsumer<Integer, String> each) {
    for (MatchResult piece : TEXT.matcher(text).results().toList()) {
      if (DESIGNATOR.matcher(piece.group()).find()) names(piece, each);
    }
  }

  static void inWebXml(String text, BiConsumer<Integer, String> each) {
    CLASS_IN_WEB_XML.matcher(text).results().forEach(piece -> names(piece, each));
  }

  private static void names(MatchResult piece, BiConsumer<Integer, String> each) {
    NAME.matcher(piece.group())
        .results()
        .forEach(name -> each.accept(piece.start() + name.start(), name.group()));
  }
}
