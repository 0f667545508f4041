/** Reads annotations by their names, and turns them into definitions and parts of plans. */
@NullMarked
package dev.beanpole.internal.annotation;

import org.jspecify.annotations.NullMarked;
