/** The part of Spring's expression language that bean files use. */
@NullMarked
package dev.beanpole.context.internal.expression;

import org.jspecify.annotations.NullMarked;
