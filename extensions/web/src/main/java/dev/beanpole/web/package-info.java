/** Contexts, scopes and resources for servlet containers. */
@NullMarked
package dev.beanpole.web;

import org.jspecify.annotations.NullMarked;
