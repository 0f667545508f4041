/** The parts of a definition that are no public API. */
@NullMarked
package dev.beanpole.definition.internal;

import org.jspecify.annotations.NullMarked;
