package dev.beanpole.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class StringsTest {
  @Property(seed = "1")
  void stripAgreesWithTheJdk(
      @ForAll
          @StringLength(max = 4)
          @Chars({' ', '\t', '\n', '\0', '!', '~', 'a', '\u007f', '\u00a0', '\u2003', '\u00e9'})
          String text) {
    assertThat(Strings.strip(text)).isEqualTo(text.strip());
  }
}
