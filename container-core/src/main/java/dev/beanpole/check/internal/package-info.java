/** Finds the faults of definitions by planning them, without making a bean. */
@NullMarked
package dev.beanpole.check.internal;

import org.jspecify.annotations.NullMarked;
