package dev.beanpole.samples.orders;

import dev.beanpole.io.ClassPathResource;
import dev.beanpole.xml.XmlBeanFactory;
import java.sql.SQLException;

/** Takes two orders, lists them and shuts down. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws SQLException {
    XmlBeanFactory factory = new XmlBeanFactory(new ClassPathResource("orders.xml"));
    try {
      Shop shop = factory.getBean("shop", Shop.class);
      shop.order("runner beans", 3);
      shop.order("bamboo poles", 12);
      for (Order order : shop.orders())
        System.out.println(
            "#"
                + order.id()
                + " "
                + order.quantity()
                + " x "
                + order.item()
                + " = "
                + order.total());
    } finally {
      factory.destroySingletons();
    }
  }
}
