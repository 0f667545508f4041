package dev.beanpole.samples.orders;

import static java.util.Objects.requireNonNull;

import dev.beanpole.context.ApplicationEventPublisher;
import dev.beanpole.context.ApplicationEventPublisherAware;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Prices and takes orders. */
public class Shop implements ApplicationEventPublisherAware {
  private final OrderRepository repository;
  private final Map<String, BigDecimal> prices;

  private @Nullable ApplicationEventPublisher events;

  public Shop(OrderRepository repository, Map<String, BigDecimal> prices) {
    this.repository = repository;
    this.prices = prices;
  }

  @Override
  public void setApplicationEventPublisher(ApplicationEventPublisher events) {
    this.events = events;
  }

  public void order(String item, int quantity) throws SQLException {
    BigDecimal price = prices.get(item);
    if (price == null) throw new IllegalArgumentException("we do not sell " + item);
    requireNonNull(events)
        .publishEvent(repository.add(item, quantity, price.multiply(BigDecimal.valueOf(quantity))));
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
