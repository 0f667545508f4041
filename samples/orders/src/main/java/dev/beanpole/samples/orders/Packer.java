package dev.beanpole.samples.orders;

import dev.beanpole.context.ApplicationListener;
import dev.beanpole.context.PayloadApplicationEvent;

/** Hears of each new order. */
public final class Packer implements ApplicationListener<PayloadApplicationEvent<Order>> {
  @Override
  public void onApplicationEvent(PayloadApplicationEvent<Order> event) {
    System.out.println(
        "packing " + event.getPayload().quantity() + " x " + event.getPayload().item());
  }
}
