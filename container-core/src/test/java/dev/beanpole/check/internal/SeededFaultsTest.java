package dev.beanpole.check.internal;

import static dev.beanpole.testing.Beans.load;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.error.Problem;
import dev.beanpole.testing.Graph;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Checks generated files, as they are and with faults put in. */
class SeededFaultsTest {
  private static final String JOURNAL = "<bean id='journal' class='@Journal'/>";

  private record Slip(String right, String wrong, String code) {}

  private static final List<Slip> SLIPS =
      List.of(
          new Slip("class='@Part'", "class='@Prat'", "unknown-class"),
          new Slip("<ref bean='b", "<ref bean='x", "unknown-bean"),
          new Slip("depends-on='b", "depends-on='x", "unknown-bean"),
          new Slip("name='left'", "name='lfet'", "unknown-property"),
          new Slip("init-method='start'", "init-method='strat'", "unknown-method"),
          new Slip("factory-method='of'", "factory-method='fo'", "no-factory-method"),
          new Slip("type='int'>", "type='int'>x", "type-mismatch"),
          new Slip("ref='journal'", "ref='environment'", "type-mismatch"),
          new Slip("<constructor-arg ref='journal'/>", "", "no-constructor|no-factory-method"),
          new Slip("<value>text", "<value>${absent}", "unresolved-placeholder"),
          new Slip("lazy-init=", "lazy=", "unknown-attribute"));

  @Test
  void aFileHasErrorsJustIfRunningItFails() {
    int failing = 0;
    for (long seed = 0; seed < 300; seed++) {
      Graph graph = new Graph(seed, Graph.Cycles.ANY);
      boolean fails =
          org.assertj.core.api.Assertions.catchThrowable(
                  () -> graph.names.forEach(load(JOURNAL + graph.xml)::getBean))
              != null;
      assertThat(!CheckerTest.check(JOURNAL + graph.xml, true).problems().isEmpty())
          .as("seed %d", seed)
          .isEqualTo(fails);
      if (fails) failing++;
    }
    assertThat(failing).isBetween(30, 270);
  }

  @Test
  void everySeededFaultIsFoundOnItsLineAndNothingElse() {
    Set<Slip> used = new HashSet<>();
    for (long seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      // Each bean, inner ones too, starts a line, which gets one fault at most.
      List<String> lines =
          new ArrayList<>(new Graph(seed, Graph.Cycles.SOLVABLE).xml.lines().toList());
      Map<Integer, String> expected = new TreeMap<>();
      for (int i = 0; i < lines.size(); i++) {
        Slip slip = SLIPS.get(random.nextInt(SLIPS.size()));
        String line =
            lines
                .get(i)
                .replaceFirst(Pattern.quote(slip.right), Matcher.quoteReplacement(slip.wrong));
        if (line.equals(lines.get(i)) || !isWholeBean(lines.get(i))) continue;
        lines.set(i, line);
        expected.put(i + 2, slip.code);
        used.add(slip);
      }
      List<Problem> found =
          CheckerTest.check(
                  "<context:property-placeholder/>" + JOURNAL + String.join("\n", lines), true)
              .problems();
      assertThat(found)
          .as("seed %d", seed)
          .extracting(problem -> problem.location().line())
          .containsExactlyElementsOf(expected.keySet());
      assertThat(found)
          .allSatisfy(
              problem ->
                  assertThat(problem.code()).matches(expected.get(problem.location().line())));
    }
    assertThat(used).hasSameSizeAs(SLIPS);
  }

  private static boolean isWholeBean(String line) {
    return line.startsWith("<bean ") && line.lastIndexOf("<bean ") == 0;
  }
}
