package dev.beanpole.xml.internal.read;

import dev.beanpole.error.Problem;
import dev.beanpole.error.SourceLocation;
import dev.beanpole.error.internal.Problems;
import dev.beanpole.xml.internal.syntax.Document;
import dev.beanpole.xml.internal.syntax.Node;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reports what only Beanpole accepts, in a file that is checked for Spring. */
record SpringRefusals(Document document, Node root, Checks checks) {
  private static final String CODE = "not-for-spring";
  private static final Pattern ANGLE_PLACEHOLDER =
      Pattern.compile("(?s)<!--.*?-->|(\\$(?:<|&lt;)[\\w.-]+(?=[:>]|&gt;))");

  private boolean hasDoctype() {
    return document.text().contains("<!DOCTYPE");
  }

  void checkDocument() {
    if (!hasDoctype()
        && root.attributes().stream()
            .noneMatch(attribute -> attribute.name().equals("schemaLocation")))
      checks.error(
          CODE,
          "the file names no schema, which Spring requires",
          root.location,
          List.of("add xsi:schemaLocation to " + root.tag()));
    SourceLocation at = document.at(1, 1);
    int offset = 0;
    for (Matcher found = ANGLE_PLACEHOLDER.matcher(document.text()); found.find(); ) {
      if (found.group(1) == null) continue;
      at = document.at(at, offset, found.start());
      offset = found.start();
      checks.warn(CODE, "Spring leaves $<...> as it is", at, "write ${...}");
    }
  }

  /**
   * Turns the warnings about legacy forms into errors, but for those that a DTD still lets through.
   */
  void refuseLegacyForms(int since) {
    for (Iterator<Problem> each = checks.warnings.listIterator(since); each.hasNext(); ) {
      Problem form = each.next();
      if (!form.code().equals("legacy-form")
          || (hasDoctype() && !form.message().matches("'(singleton|local)'.*"))) continue;
      each.remove();
      checks.problems.add(
          Problems.error(
              form.code(),
              form.message() + ", which Spring refuses",
              form.location(),
              form.notes()));
    }
  }
}
