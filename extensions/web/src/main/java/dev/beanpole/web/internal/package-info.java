/** The way in for a container. */
@NullMarked
package dev.beanpole.web.internal;

import org.jspecify.annotations.NullMarked;
