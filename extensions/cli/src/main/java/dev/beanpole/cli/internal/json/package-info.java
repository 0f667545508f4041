/** Writes JSON. */
@NullMarked
package dev.beanpole.cli.internal.json;

import org.jspecify.annotations.NullMarked;
