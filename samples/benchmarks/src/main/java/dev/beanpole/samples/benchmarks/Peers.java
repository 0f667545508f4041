package dev.beanpole.samples.benchmarks;

import static java.util.Objects.requireNonNull;

import com.google.inject.AbstractModule;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Stage;
import com.google.inject.TypeLiteral;
import com.google.inject.name.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The beans of the look-up benchmarks without a bean file: in Guice, and by hand. */
final class Peers {
  /** What the look-up benchmarks ask of a side. */
  record Side(Supplier<Object> byName, Supplier<Object> byType, Supplier<Object> prototype) {}

  private static final int OTHERS = 1_000;

  private Peers() {}

  static Side of(Container container) {
    container.getAll();
    return new Side(
        () -> container.bean("shop"),
        () -> container.bean(Order.Shop.class),
        () -> container.bean("order"));
  }

  static Side guice() {
    Key<Order.Shop> named = Key.get(Order.Shop.class, Names.named("shop"));
    Injector injector =
        Guice.createInjector(
            Stage.PRODUCTION,
            new AbstractModule() {
              @Override
              protected void configure() {
                for (int i = 0; i < OTHERS; i++)
                  bind(Object.class)
                      .annotatedWith(Names.named("bean" + i))
                      .toInstance(new Object());
                bind(Order.Shop.class).asEagerSingleton();
                bind(named).to(Order.Shop.class);
                bind(Order.class);
                bind(Integer.class).toInstance(3);
                bind(new TypeLiteral<List<String>>() {}).toProvider(Peers::tags);
              }
            });
    return new Side(
        () -> injector.getInstance(named),
        () -> injector.getInstance(Order.Shop.class),
        () -> injector.getInstance(Order.class));
  }

  static Side byHand() {
    Order.Shop shop = new Order.Shop();
    Map<Object, Object> beans =
        new ConcurrentHashMap<>(Map.of("shop", shop, Order.Shop.class, shop));
    for (int i = 0; i < OTHERS; i++) beans.put("bean" + i, new Object());
    return new Side(
        () -> requireNonNull(beans.get("shop")),
        () -> requireNonNull(beans.get(Order.Shop.class)),
        () -> {
          Order order = new Order(shop);
          order.setLine(new Order.Line());
          order.setQuantity(3);
          order.setTags(tags());
          return order;
        });
  }

  private static List<String> tags() {
    List<String> tags = new ArrayList<>(2);
    tags.add("red");
    tags.add("ripe");
    return tags;
  }
}
