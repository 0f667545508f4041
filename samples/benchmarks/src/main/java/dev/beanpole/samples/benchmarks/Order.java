package dev.beanpole.samples.benchmarks;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The prototype of the benchmarks: a singleton argument, a nested prototype, a number and a list.
 */
public class Order {
  static final String BEANS =
      """
      <bean id="shop" class="dev.beanpole.samples.benchmarks.Order$Shop"/>
      <bean id="line" class="dev.beanpole.samples.benchmarks.Order$Line" scope="prototype"/>
      <bean id="order" class="dev.beanpole.samples.benchmarks.Order" scope="prototype">
        <constructor-arg ref="shop"/>
        <property name="line" ref="line"/>
        <property name="quantity" value="3"/>
        <property name="tags"><list><value>red</value><value>ripe</value></list></property>
      </bean>
      """;

  /** The singleton. */
  public record Shop() {}

  /** The nested prototype. */
  public record Line() {}

  private final Shop shop;
  private @Nullable Line line;
  private int quantity;
  private List<String> tags = List.of();

  @Inject
  public Order(Shop shop) {
    this.shop = shop;
  }

  public static Order of(Shop shop) {
    return new Order(shop);
  }

  @Inject
  public void setLine(Line line) {
    this.line = line;
  }

  @Inject
  public void setQuantity(int quantity) {
    this.quantity = quantity;
  }

  @Inject
  public void setTags(List<String> tags) {
    this.tags = tags;
  }

  /** Tells whether this and another have the right values, and share only what they should. */
  boolean isTwinOf(Order other) {
    return shop == other.shop
        && line != null
        && line != other.line
        && quantity == 3
        && tags != other.tags
        && tags.equals(List.of("red", "ripe"));
  }

  @Override
  @SuppressWarnings("EqualsHashCode")
  public int hashCode() {
    return Objects.hash(shop, line, quantity, tags);
  }
}
