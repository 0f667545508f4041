package dev.beanpole.definition;

import static java.util.Objects.requireNonNull;

import dev.beanpole.definition.internal.DefinitionMetadata;
import dev.beanpole.internal.text.Strings;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code <qualifier>} says: an annotation that the bean counts as having, with its
 * attributes.
 */
public final class AutowireCandidateQualifier {
  public static final String VALUE_KEY = "value";

  final DefinitionMetadata.Qualifier data;

  public AutowireCandidateQualifier(Class<?> type) {
    this(type.getName());
  }

  /** Takes the annotation's whole or short name. */
  public AutowireCandidateQualifier(String typeName) {
    this(new DefinitionMetadata.Qualifier(requireNonNull(typeName), new LinkedHashMap<>()));
  }

  public AutowireCandidateQualifier(Class<?> type, Object value) {
    this(type.getName(), value);
  }

  public AutowireCandidateQualifier(String typeName, Object value) {
    this(typeName);
    setAttribute(VALUE_KEY, value);
  }

  AutowireCandidateQualifier(DefinitionMetadata.Qualifier data) {
    this.data = data;
  }

  public String getTypeName() {
    return data.type();
  }

  /** Sets an attribute, or with null removes it. */
  public void setAttribute(String name, @Nullable Object value) {
    if (value == null) data.attributes().remove(name);
    else data.attributes().put(name, value);
  }

  public @Nullable Object getAttribute(String name) {
    return data.attributes().get(name);
  }

  public boolean hasAttribute(String name) {
    return data.attributes().containsKey(name);
  }

  public String[] attributeNames() {
    return Strings.array(data.attributes().keySet());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AutowireCandidateQualifier that && data.equals(that.data);
  }

  @Override
  public int hashCode() {
    return data.type().hashCode();
  }
}
