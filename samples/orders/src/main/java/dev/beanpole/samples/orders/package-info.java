/** An order book on a pooled database. It is wired in XML only. */
@NullMarked
package dev.beanpole.samples.orders;

import org.jspecify.annotations.NullMarked;
