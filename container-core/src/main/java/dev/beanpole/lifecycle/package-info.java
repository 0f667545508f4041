/** Callbacks for beans, and processors that take part in making every bean. */
@NullMarked
package dev.beanpole.lifecycle;

import org.jspecify.annotations.NullMarked;
