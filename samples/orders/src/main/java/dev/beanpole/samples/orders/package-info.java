/** An order book on a pooled database. Only {@code Main} knows of Beanpole. */
@NullMarked
package dev.beanpole.samples.orders;

import org.jspecify.annotations.NullMarked;
