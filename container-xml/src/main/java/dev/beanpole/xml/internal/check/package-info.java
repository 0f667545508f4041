/** Reads bean files for the checker, as far as they can be read. */
@NullMarked
package dev.beanpole.xml.internal.check;

import org.jspecify.annotations.NullMarked;
