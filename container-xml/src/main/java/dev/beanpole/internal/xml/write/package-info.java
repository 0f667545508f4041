/** From definitions back to XML. */
@NullMarked
package dev.beanpole.internal.xml.write;

import org.jspecify.annotations.NullMarked;
