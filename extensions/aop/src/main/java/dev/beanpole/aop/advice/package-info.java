/** What runs round a call, and the advisors that say where. */
@NullMarked
package dev.beanpole.aop.advice;

import org.jspecify.annotations.NullMarked;
