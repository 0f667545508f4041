/** Builds problems and carries them to where the path of beans is known. */
@NullMarked
package dev.beanpole.error.internal;

import org.jspecify.annotations.NullMarked;
