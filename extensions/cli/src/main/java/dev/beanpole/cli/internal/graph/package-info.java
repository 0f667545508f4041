/** Draws which bean needs which. */
@NullMarked
package dev.beanpole.cli.internal.graph;

import org.jspecify.annotations.NullMarked;
