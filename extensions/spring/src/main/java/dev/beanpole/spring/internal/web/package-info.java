/** What container-web asks of Spring's web classes. */
@NullMarked
package dev.beanpole.spring.internal.web;

import org.jspecify.annotations.NullMarked;
