/** What knows nothing of beans: limits and logging. */
@NullMarked
package dev.beanpole.internal;

import org.jspecify.annotations.NullMarked;
