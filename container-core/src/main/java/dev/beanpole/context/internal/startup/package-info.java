/** Finds the post-processors among a factory's beans and applies them. */
@NullMarked
package dev.beanpole.context.internal.startup;

import org.jspecify.annotations.NullMarked;
