/** Type conversion, property editors, and access to properties by path. */
@NullMarked
package dev.beanpole.convert;

import org.jspecify.annotations.NullMarked;
