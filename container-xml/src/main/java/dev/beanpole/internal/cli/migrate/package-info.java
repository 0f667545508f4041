/** Moves sources from Spring's names to ours. */
@NullMarked
package dev.beanpole.internal.cli.migrate;

import org.jspecify.annotations.NullMarked;
