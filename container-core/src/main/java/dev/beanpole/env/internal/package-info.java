/** Expands placeholders, and remembers which text came from outside the XML. */
@NullMarked
package dev.beanpole.env.internal;

import org.jspecify.annotations.NullMarked;
