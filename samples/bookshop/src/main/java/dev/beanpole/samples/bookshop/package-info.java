/** A shop on Spring's libraries, which runs on both containers. */
@NullMarked
package dev.beanpole.samples.bookshop;

import org.jspecify.annotations.NullMarked;
