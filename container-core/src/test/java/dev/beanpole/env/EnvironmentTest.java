package dev.beanpole.env;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnvironmentTest {
  private final StandardEnvironment environment = new StandardEnvironment();

  @Test
  void aDottedKeyFindsAnEnvironmentVariable() {
    assertThat(environment.getProperty("beanpole.test-url")).isEqualTo("from the environment");
  }

  @Test
  void sourcesAreSearchedInOrderAndValuesResolvedAndConverted() {
    environment
        .getPropertySources()
        .addLast(new MapPropertySource("low", Map.of("a", "1", "b", "${a}0")));
    environment
        .getPropertySources()
        .addBefore("low", new MapPropertySource("high", Map.of("a", 2)));
    assertThat(environment.getProperty("b", Integer.class)).isEqualTo(20);
    assertThat(environment.resolvePlaceholders("${a} ${none}")).isEqualTo("2 ${none}");
    assertThatThrownBy(() -> environment.resolveRequiredPlaceholders("${none}"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> environment.getProperty("b", Boolean.class))
        .hasMessage("error: cannot convert the value of 'b' to Boolean [type-mismatch]")
        .hasNoCause();
  }

  @ParameterizedTest
  @CsvSource({
    "a,true",
    "!a,false",
    "a & b,true",
    "a & !b,false",
    "(x | a) & !(x | y),true",
    "default,false"
  })
  void profileExpressions(String expression, boolean holds) {
    environment.setActiveProfiles("a", "b");
    assertThat(environment.matchesProfiles(expression)).isEqualTo(holds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a & b | c", "(a", "a)", "a &", "", "!"})
  void malformedProfileExpressions(String expression) {
    assertThatThrownBy(() -> environment.matchesProfiles(expression))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void profilesComeFromSpringsProperties() {
    environment
        .getPropertySources()
        .addFirst(new MapPropertySource("map", Map.of("spring.profiles.default", "x, y")));
    assertThat(environment.matchesProfiles("x & y & !default")).isTrue();
    environment
        .getPropertySources()
        .addFirst(new MapPropertySource("more", Map.of("spring.profiles.active", "z")));
    assertThat(environment.matchesProfiles("z & !x")).isTrue();
  }

  @Test
  void profilesAreConditionsThatCanBeKeptAndCompared() {
    StandardEnvironment environment = new StandardEnvironment();
    Profiles local = Profiles.of("dev & !cloud", "default");
    assertThat(environment.acceptsProfiles(local)).isTrue();
    environment.setActiveProfiles("dev", "cloud");
    assertThat(environment.acceptsProfiles(local)).isFalse();
    assertThat(environment.acceptsProfiles(isActive -> isActive.test("cloud"))).isTrue();
    assertThat(local.matches("dev"::equals)).isTrue();
    assertThat(local)
        .isEqualTo(Profiles.of("default", "dev & !cloud"))
        .isNotEqualTo(Profiles.of("dev"));
    assertThatThrownBy(() -> Profiles.of("a", "a & b | c")).hasMessageContaining("needs brackets");
    assertThatThrownBy(Profiles::of).isInstanceOf(IllegalArgumentException.class);
  }
}
