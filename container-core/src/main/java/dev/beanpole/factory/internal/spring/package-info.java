/** Serves classes that were compiled against Spring, without depending on it. */
@NullMarked
package dev.beanpole.factory.internal.spring;

import org.jspecify.annotations.NullMarked;
