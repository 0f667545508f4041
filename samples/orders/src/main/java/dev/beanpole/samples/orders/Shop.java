package dev.beanpole.samples.orders;

import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;

/** Prices and takes orders. */
public final class Shop {
  private final OrderRepository repository;
  private final Map<String, BigDecimal> prices;

  public Shop(OrderRepository repository, Map<String, BigDecimal> prices) {
    this.repository = repository;
    this.prices = prices;
  }

  public void order(String item, int quantity) throws SQLException {
    BigDecimal price = prices.get(item);
    if (price == null) throw new IllegalArgumentException("we do not sell " + item);
    repository.add(item, quantity, price.multiply(BigDecimal.valueOf(quantity)));
  }

  public List<Order> orders() throws SQLException {
    return repository.all();
  }

  /** Needs the database, so it shows that the shop is shut down before the pool. */
  public void cashUp() throws SQLException {
    System.out.println(
        "takings: " + orders().stream().map(Order::total).reduce(BigDecimal.ZERO, BigDecimal::add));
  }
}
