/** Turns a definition into a plan, or into problems, without running a bean's code. */
@NullMarked
package dev.beanpole.factory.internal.plan;

import org.jspecify.annotations.NullMarked;
