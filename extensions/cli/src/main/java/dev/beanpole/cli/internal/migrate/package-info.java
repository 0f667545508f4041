/** Moves sources from Spring's names to ours. */
@NullMarked
package dev.beanpole.cli.internal.migrate;

import org.jspecify.annotations.NullMarked;
