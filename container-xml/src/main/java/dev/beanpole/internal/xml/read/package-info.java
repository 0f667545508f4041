/** From elements to definitions, all or nothing. */
@NullMarked
package dev.beanpole.internal.xml.read;

import org.jspecify.annotations.NullMarked;
