package dev.beanpole.env.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class PlaceholdersTest {
  private static final Map<String, String> VALUES = Map.of("a", "<A>", "b", "<${a}>", "empty", "");

  private static Placeholders.Expansion expand(
      String text, Placeholders.Mode mode, List<Origin.Part> earlier) {
    return new Placeholders(
            Syntax.STANDARD,
            key -> VALUES.containsKey(key) ? new Placeholders.Found(VALUES.get(key), "test") : null,
            mode)
        .expand(text, earlier);
  }

  @Provide
  Arbitrary<String> wellFormed() {
    Arbitrary<String> atoms =
        Arbitraries.of("x", " ", "${a}", "${b}", "${empty}", "\\${a}", "${none:d}");
    return atoms
        .list()
        .ofMaxSize(3)
        .map(parts -> String.join("", parts))
        .flatMap(inner -> Arbitraries.of(inner, "${none:" + inner + "}", "${a:" + inner + "}"))
        .list()
        .ofMaxSize(3)
        .map(parts -> String.join("", parts));
  }

  @Property(seed = "7")
  void bothSpellingsMeanTheSame(@ForAll("wellFormed") String text) {
    String angled = text.replace('{', '<').replace('}', '>');
    assertThat(expand(angled, Placeholders.Mode.STRICT, List.of()).text())
        .isEqualTo(
            expand(text, Placeholders.Mode.STRICT, List.of()).text().replace("${a}", "$<a>"));
  }

  @Property(seed = "8")
  void twoPassesGiveTheSameTextAndKnowWhatCameFromOutside(@ForAll("wellFormed") String text) {
    Placeholders.Expansion first = expand(text, Placeholders.Mode.PARTIAL, List.of());
    Placeholders.Expansion second = expand(first.text(), Placeholders.Mode.STRICT, first.parts());
    assertThat(second.text()).isEqualTo(expand(text, Placeholders.Mode.STRICT, List.of()).text());
    Origin origin = new Origin(text, second.parts(), List.of());
    for (int i = 0; i < second.text().length(); i++)
      assertThat(origin.isExternal(i)).isEqualTo("<A>".indexOf(second.text().charAt(i)) >= 0);
  }

  @Property(seed = "9", tries = 2000)
  void lenientExpansionAcceptsAnyText(
      @ForAll
          @net.jqwik.api.constraints.Chars({'$', '{', '}', '<', '>', ':', '\\', 'x'})
          @net.jqwik.api.constraints.StringLength(max = 12)
          String text) {
    String expanded = expand(text, Placeholders.Mode.LENIENT, List.of()).text();
    if (!text.contains(":") && !text.contains("\\")) assertThat(expanded).isEqualTo(text);
  }
}
