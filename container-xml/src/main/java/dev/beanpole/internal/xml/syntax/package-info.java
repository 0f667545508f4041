/** From bytes to elements: decoding, well-formedness and limits. */
@NullMarked
package dev.beanpole.internal.xml.syntax;

import org.jspecify.annotations.NullMarked;
