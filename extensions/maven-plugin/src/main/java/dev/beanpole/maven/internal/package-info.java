/** The goals check and graph. */
@NullMarked
package dev.beanpole.maven.internal;

import org.jspecify.annotations.NullMarked;
