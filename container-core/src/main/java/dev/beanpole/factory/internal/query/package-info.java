/** Answers questions about types, and finds the beans that wiring by type should use. */
@NullMarked
package dev.beanpole.factory.internal.query;

import org.jspecify.annotations.NullMarked;
