/** Reads annotations by their names, and turns them into definitions and parts of plans. */
@NullMarked
package dev.beanpole.annotation.internal;

import org.jspecify.annotations.NullMarked;
