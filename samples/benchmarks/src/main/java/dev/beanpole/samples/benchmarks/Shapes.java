package dev.beanpole.samples.benchmarks;

import java.util.Arrays;
import java.util.List;

/**
 * The prototypes of {@link Prototypes}. Each is an {@link Order} that comes about in another way.
 */
public final class Shapes {
  private Shapes() {}

  private static final String OWN = Shapes.class.getName() + "$";

  /** Returns the bean "made" in a shape, with what it needs on one side. */
  static String of(String shape, String side) {
    String prefix = OWN + (side.equals("spring") ? "Spring" : "Own");
    String child = "<bean id='made' parent='order' ";
    return Order.BEANS
        + switch (shape) {
          case "processor" -> child + "/><bean class='" + prefix + "Processor'/>";
          case "factoryMethod" -> child + "factory-method='of'/>";
          case "utilList" ->
              child
                  + "><property name='tags'><util:list><value>red</value><value>ripe</value></util:list></property></bean>";
          case "product" ->
              "<bean id='made' class='" + prefix + "Factory'><constructor-arg ref='shop'/></bean>";
          case "arguments" -> child + "/>";
          case "expression" -> child + "><property name='quantity' value='#{1 + 2}'/></bean>";
          case "overloadedSetter" -> child + "class='" + OWN + "Overloaded'/>";
          case "path" ->
              child
                  + "class='"
                  + OWN
                  + "Overloaded'><property name='self.quantity' value='3'/></bean>";
          case "annotations" ->
              "<context:annotation-config/><context:property-placeholder/><bean id='made' class='"
                  + OWN
                  + "Annotated' scope='prototype'/>";
          default -> throw new IllegalArgumentException(shape);
        };
  }

  static final List<String> NAMES =
      List.of(
          "processor",
          "factoryMethod",
          "utilList",
          "product",
          "arguments",
          "expression",
          "overloadedSetter",
          "path",
          "annotations");

  private static Order byHand(Order.Shop shop) {
    Order order = new Order(shop);
    order.setLine(new Order.Line());
    order.setQuantity(3);
    order.setTags(Arrays.asList("red", "ripe"));
    return order;
  }

  /** A processor that changes nothing. */
  public static class OwnProcessor implements dev.beanpole.lifecycle.BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
      return bean;
    }
  }

  /** The same for Spring. */
  public static class SpringProcessor
      implements org.springframework.beans.factory.config.BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
      return bean;
    }
  }

  /** A factory bean with a new product each time. */
  public record OwnFactory(Order.Shop shop) implements dev.beanpole.factory.FactoryBean<Order> {
    @Override
    public Order getObject() {
      return byHand(shop);
    }

    @Override
    public Class<?> getObjectType() {
      return Order.class;
    }

    @Override
    public boolean isSingleton() {
      return false;
    }
  }

  /** The same for Spring. */
  public record SpringFactory(Order.Shop shop)
      implements org.springframework.beans.factory.FactoryBean<Order> {
    @Override
    public Order getObject() {
      return byHand(shop);
    }

    @Override
    public Class<?> getObjectType() {
      return Order.class;
    }

    @Override
    public boolean isSingleton() {
      return false;
    }
  }

  /** Has a second setter for one property, and a getter for a path to lead through. */
  public static class Overloaded extends Order {
    public Overloaded(Order.Shop shop) {
      super(shop);
    }

    public void setLine(String name) {
      throw new IllegalStateException("the wrong overload");
    }

    public Order getSelf() {
      return this;
    }
  }

  /** Both containers read Spring's annotations. */
  public static class Annotated extends Order {
    public Annotated(Order.Shop shop) {
      super(shop);
      setTags(Arrays.asList("red", "ripe"));
    }

    @org.springframework.beans.factory.annotation.Autowired
    @Override
    public void setLine(Order.Line line) {
      super.setLine(line);
    }

    @org.springframework.beans.factory.annotation.Value("${quantity:3}")
    @Override
    public void setQuantity(int quantity) {
      super.setQuantity(quantity);
    }

    @Override
    public final void setTags(List<String> tags) {
      super.setTags(tags);
    }
  }
}
