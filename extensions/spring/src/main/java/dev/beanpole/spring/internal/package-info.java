/** The bridge to libraries that are compiled against Spring. */
@NullMarked
package dev.beanpole.spring.internal;

import org.jspecify.annotations.NullMarked;
