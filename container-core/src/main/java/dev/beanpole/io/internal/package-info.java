/** Reads text files as people save them. */
@NullMarked
package dev.beanpole.io.internal;

import org.jspecify.annotations.NullMarked;
