/** Expands placeholders, and remembers which text came from outside the XML. */
@NullMarked
package dev.beanpole.internal.placeholder;

import org.jspecify.annotations.NullMarked;
