/** Ready-made beans: placeholder configurers, other configurers and factory beans. */
@NullMarked
package dev.beanpole.config;

import org.jspecify.annotations.NullMarked;
