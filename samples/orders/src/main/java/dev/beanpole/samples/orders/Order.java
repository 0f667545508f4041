package dev.beanpole.samples.orders;

import java.math.BigDecimal;

/** One line of the order book. */
public record Order(long id, String item, int quantity, BigDecimal total) {}
