/** From bytes to elements: decoding, well-formedness and limits. */
@NullMarked
package dev.beanpole.xml.internal.syntax;

import org.jspecify.annotations.NullMarked;
