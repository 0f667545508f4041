/** Reads bean files into a factory or a context, and writes them back. */
@NullMarked
package dev.beanpole.xml;

import org.jspecify.annotations.NullMarked;
