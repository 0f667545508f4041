/** The aop namespace, its beans and its checks. */
@NullMarked
package dev.beanpole.aop.internal.config;

import org.jspecify.annotations.NullMarked;
