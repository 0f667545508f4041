/** A running container as Spring's factory and context. */
@NullMarked
package dev.beanpole.spring.internal.view;

import org.jspecify.annotations.NullMarked;
