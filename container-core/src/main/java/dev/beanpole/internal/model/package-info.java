/** The parts of a definition that are no public API. */
@NullMarked
package dev.beanpole.internal.model;

import org.jspecify.annotations.NullMarked;
