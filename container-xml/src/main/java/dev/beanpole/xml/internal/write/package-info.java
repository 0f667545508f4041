/** From definitions back to XML. */
@NullMarked
package dev.beanpole.xml.internal.write;

import org.jspecify.annotations.NullMarked;
