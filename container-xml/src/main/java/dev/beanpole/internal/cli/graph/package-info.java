/** Draws which bean needs which. */
@NullMarked
package dev.beanpole.internal.cli.graph;

import org.jspecify.annotations.NullMarked;
