/** Reads bean files for the checker, as far as they can be read. */
@NullMarked
package dev.beanpole.internal.xml.check;

import org.jspecify.annotations.NullMarked;
