/** The part of Spring's expression language that bean files use. */
@NullMarked
package dev.beanpole.internal.expression;

import org.jspecify.annotations.NullMarked;
