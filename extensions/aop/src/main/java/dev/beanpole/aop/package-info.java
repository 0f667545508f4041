/** Makes proxies: in code, as beans, and in the place of other beans. */
@NullMarked
package dev.beanpole.aop;

import org.jspecify.annotations.NullMarked;
