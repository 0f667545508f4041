/** What the user said about each bean, as plain data that programs may change. */
@NullMarked
package dev.beanpole.definition;

import org.jspecify.annotations.NullMarked;
