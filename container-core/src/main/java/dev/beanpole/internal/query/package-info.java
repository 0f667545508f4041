/** Answers questions about types, and finds the beans that wiring by type should use. */
@NullMarked
package dev.beanpole.internal.query;

import org.jspecify.annotations.NullMarked;
