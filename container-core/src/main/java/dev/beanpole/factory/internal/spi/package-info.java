/** What other features implement, so that the factory can call them without knowing them. */
@NullMarked
package dev.beanpole.factory.internal.spi;

import org.jspecify.annotations.NullMarked;
