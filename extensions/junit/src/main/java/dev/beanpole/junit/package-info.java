/** Runs JUnit Jupiter tests with a context. */
@NullMarked
package dev.beanpole.junit;

import org.jspecify.annotations.NullMarked;
