package dev.beanpole.samples.bookshop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void bothContainersSellAndRollBackAlike() {
    assertThat(Main.trade())
        .containsExactly(
            "sold [Emma, Ulysses]", "Ulysses is sold out", "2 sales, 4 copies of Emma left")
        .isEqualTo(OnSpring.trade());
  }
}
