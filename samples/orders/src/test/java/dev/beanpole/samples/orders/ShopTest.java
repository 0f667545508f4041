package dev.beanpole.samples.orders;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beanpole.annotation.Autowired;
import dev.beanpole.junit.BeanpoleTest;
import dev.beanpole.junit.ReplaceBean;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;

@BeanpoleTest(value = "orders.xml", profiles = "quiet", properties = "db.url=jdbc:h2:mem:shop-test")
class ShopTest {
  @ReplaceBean("prices")
  static final Map<String, String> PRICES = Map.of("twine", "1.50");

  @Autowired Shop shop;

  @Test
  void anOrderIsPricedAndStored(OrderRepository repository) throws SQLException {
    shop.order("twine", 2);
    assertThat(repository.all())
        .singleElement()
        .extracting(Order::total)
        .isEqualTo(new BigDecimal("3.00"));
  }
}
