/** Converts values to the types of parameters, and follows property paths. */
@NullMarked
package dev.beanpole.internal.convert;

import org.jspecify.annotations.NullMarked;
