/** The built-in namespaces, and the bridge to third-party handlers. */
@NullMarked
package dev.beanpole.internal.xml.namespace;

import org.jspecify.annotations.NullMarked;
