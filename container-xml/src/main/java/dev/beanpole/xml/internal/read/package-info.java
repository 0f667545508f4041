/** From elements to definitions, all or nothing. */
@NullMarked
package dev.beanpole.xml.internal.read;

import org.jspecify.annotations.NullMarked;
