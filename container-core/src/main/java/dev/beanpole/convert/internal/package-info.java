/** Converts values to the types of parameters, and follows property paths. */
@NullMarked
package dev.beanpole.convert.internal;

import org.jspecify.annotations.NullMarked;
