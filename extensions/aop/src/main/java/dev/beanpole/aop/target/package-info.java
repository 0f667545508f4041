/** What stands behind a proxy. */
@NullMarked
package dev.beanpole.aop.target;

import org.jspecify.annotations.NullMarked;
