/** Writes JSON. */
@NullMarked
package dev.beanpole.internal.cli.json;

import org.jspecify.annotations.NullMarked;
