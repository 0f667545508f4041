package dev.beanpole.annotation;

/** How a {@link ComponentScan.Filter} selects classes. */
public enum FilterType {
  /** By an annotation, which may be a meta-annotation. */
  ANNOTATION,
  /** By a supertype. */
  ASSIGNABLE_TYPE,
  /** By a regular expression on the class's name. */
  REGEX
}
