/** Namespace handlers that are compiled against Spring. */
@NullMarked
package dev.beanpole.spring.internal.xml;

import org.jspecify.annotations.NullMarked;
