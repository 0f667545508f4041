package dev.beanpole.samples.orders;

import dev.beanpole.xml.ClassPathXmlApplicationContext;
import java.sql.SQLException;

/** Takes two orders, lists them and shuts down. The profile {@code quiet} turns the packer off. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws SQLException {
    try (var context = new ClassPathXmlApplicationContext("orders.xml")) {
      Shop shop = context.getBean("shop", Shop.class);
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
    }
  }
}
