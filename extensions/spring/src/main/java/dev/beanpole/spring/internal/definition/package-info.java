/** Spring-shaped twins of definitions, and the registry that shows them. */
@NullMarked
package dev.beanpole.spring.internal.definition;

import org.jspecify.annotations.NullMarked;
