/** Reads text files as people save them. */
@NullMarked
package dev.beanpole.internal.files;

import org.jspecify.annotations.NullMarked;
