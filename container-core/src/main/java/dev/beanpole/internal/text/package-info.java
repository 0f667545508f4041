/** Decoding, spelling and other helpers for text. */
@NullMarked
package dev.beanpole.internal.text;

import org.jspecify.annotations.NullMarked;
