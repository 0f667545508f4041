/** Classes, generic types and members, with per-container caches. */
@NullMarked
package dev.beanpole.internal.reflect;

import org.jspecify.annotations.NullMarked;
