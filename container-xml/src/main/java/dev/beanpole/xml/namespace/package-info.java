/** The extension point for elements of your own in bean files. */
@NullMarked
package dev.beanpole.xml.namespace;

import org.jspecify.annotations.NullMarked;
