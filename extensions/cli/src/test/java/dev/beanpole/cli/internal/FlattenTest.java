package dev.beanpole.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.testing.Twins;
import dev.beanpole.testing.Vocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FlattenTest {
  @Property(seed = "1", tries = 150)
  void theFlatFileGivesTheSameObjectsHereAndInSpring(@ForAll long seed) throws IOException {
    Vocabulary beans = new Vocabulary(seed);
    Path file = Outcome.write(Files.createTempFile("beans", ".xml"), beans.xml);
    try {
      String expected = Twins.ours(Files.readAllBytes(file), beans.names);
      Assume.that(!expected.equals(Twins.FAILS));
      Outcome flat = Outcome.of("flatten", file);
      assertThat(flat.status()).as(flat.err()).isZero();
      byte[] written = flat.out().getBytes(UTF_8);
      assertThat(Twins.ours(written, beans.names)).as(beans.xml + flat.out()).isEqualTo(expected);
      assertThat(Twins.springs(written, beans.names))
          .as(beans.xml + flat.out())
          .isEqualTo(expected);
    } finally {
      Files.delete(file);
    }
  }
}
