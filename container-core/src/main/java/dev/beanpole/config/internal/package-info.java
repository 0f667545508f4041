/** Rewrites the texts in definitions. */
@NullMarked
package dev.beanpole.config.internal;

import org.jspecify.annotations.NullMarked;
