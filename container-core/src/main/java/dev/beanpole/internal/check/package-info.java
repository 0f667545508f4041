/** Finds the faults of definitions by planning them, without making a bean. */
@NullMarked
package dev.beanpole.internal.check;

import org.jspecify.annotations.NullMarked;
