/** The built-in namespaces, and the bridge to third-party handlers. */
@NullMarked
package dev.beanpole.xml.internal.namespace;

import org.jspecify.annotations.NullMarked;
