package dev.beanpole.samples.orders;

/** An aspect: it notes each order that the shop has taken, and the shop knows nothing of it. */
public final class Receipts {
  public void taken(String item, int quantity) {
    System.out.println("receipt for " + quantity + " x " + item);
  }
}
