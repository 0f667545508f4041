/** Runs plans, and ties the parts of a factory together. */
@NullMarked
package dev.beanpole.internal.engine;

import org.jspecify.annotations.NullMarked;
