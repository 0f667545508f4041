/** Wiring by annotations, beside XML or without it. */
@NullMarked
package dev.beanpole.annotation;

import org.jspecify.annotations.NullMarked;
