/** The bean factory, and the interfaces through which programs use and extend it. */
@NullMarked
package dev.beanpole.factory;

import org.jspecify.annotations.NullMarked;
