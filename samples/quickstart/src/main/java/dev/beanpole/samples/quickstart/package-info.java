/** The smallest Beanpole program. */
@NullMarked
package dev.beanpole.samples.quickstart;

import org.jspecify.annotations.NullMarked;
