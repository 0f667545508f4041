package dev.beanpole.factory;

import static dev.beanpole.testing.Beans.load;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OverloadedSettersTest {
  public static class Many {
    String called;

    public void setX(Optional<String> value) {
      called = "Optional";
    }

    public void setX(Object value) {
      called = "Object";
    }

    public void setX(int value) {
      called = "int";
    }

    public void setX(Number value) {
      called = "Number";
    }

    public void setX(String[] value) {
      called = "array";
    }

    public void setX(List<String> value) {
      called = "List";
    }

    public void setX(String value) {
      called = "String";
    }

    public void setY(long value) {
      called = "long";
    }

    public void setY(Set<String> value) {
      called = "Set";
    }

    public int getZ() {
      return 0;
    }

    public void setZ(String value) {
      called = "String";
    }

    public void setZ(int value) {
      called = "int";
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      x | <value>7</value> | String
      x | <value type='int'>7</value> | int
      x | <value type='long'>7</value> | Number
      x | <list><value>7</value></list> | List
      x | <bean class='java.util.Date'/> | Object
      y | <value>7</value> | long
      y | <value>seven</value> | Set
      y | <list><value>7</value></list> | Set
      z | <value>7</value> | int
      z | <value>seven</value> | String
      """)
  void theNearestWinsUnlessAGetterStatesTheType(String property, String value, String expected) {
    assertThat(
            load("<bean id='a' class='"
                    + Many.class.getName()
                    + "'><property name='"
                    + property
                    + "'>"
                    + value
                    + "</property></bean>")
                .getBean(Many.class)
                .called)
        .isEqualTo(expected);
  }
}
