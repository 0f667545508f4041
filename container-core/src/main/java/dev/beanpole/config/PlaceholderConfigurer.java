package dev.beanpole.config;

import dev.beanpole.env.internal.Syntax;
import org.jspecify.annotations.Nullable;

/** The syntax and the options that both placeholder configurers have. */
abstract class PlaceholderConfigurer extends PropertiesConfigurer {
  public static final String DEFAULT_PLACEHOLDER_PREFIX = "${";
  public static final String DEFAULT_PLACEHOLDER_SUFFIX = "}";
  public static final String DEFAULT_VALUE_SEPARATOR = ":";

  Syntax syntax = Syntax.configured();
  boolean lenient;
  boolean trimValues;
  @Nullable String nullValue;

  PlaceholderConfigurer() {}

  /** Sets the prefix. A custom prefix or suffix replaces both standard spellings. */
  public void setPlaceholderPrefix(String prefix) {
    syntax = new Syntax(prefix, syntax.suffix(), syntax.separator(), syntax.escape());
  }

  public void setPlaceholderSuffix(String suffix) {
    syntax = new Syntax(syntax.prefix(), suffix, syntax.separator(), syntax.escape());
  }

  /** Sets what stands between a key and its default. Null turns defaults off. */
  public void setValueSeparator(@Nullable String separator) {
    syntax =
        new Syntax(
            syntax.prefix(),
            syntax.suffix(),
            separator == null || separator.isEmpty() ? null : separator,
            syntax.escape());
  }

  /** Sets the character that keeps a prefix or separator as text. Null turns escapes off. */
  public void setEscapeCharacter(@Nullable Character escape) {
    syntax = new Syntax(syntax.prefix(), syntax.suffix(), syntax.separator(), escape);
  }

  /** Leaves a placeholder without a value as it is, and does not fail. */
  public void setIgnoreUnresolvablePlaceholders(boolean ignore) {
    this.lenient = ignore;
  }

  /** Strips the white space around every text. */
  public void setTrimValues(boolean trimValues) {
    this.trimValues = trimValues;
  }

  /** Sets the text that stands for null when it is a whole value. */
  public void setNullValue(@Nullable String nullValue) {
    this.nullValue = nullValue;
  }
}
