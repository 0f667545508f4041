package dev.beanpole.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Registers the components of some packages, by default of the annotated class's own. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE})
@Repeatable(ComponentScan.List.class)
public @interface ComponentScan {
  /** The same as {@link #basePackages}. */
  @AliasFor("basePackages")
  String[] value() default {};

  @AliasFor("value")
  String[] basePackages() default {};

  /** Classes whose packages are scanned. */
  Class<?>[] basePackageClasses() default {};

  String resourcePattern() default "**/*.class";

  /** Whether {@link Component} and {@code @Named} classes are included. */
  boolean useDefaultFilters() default true;

  Filter[] includeFilters() default {};

  Filter[] excludeFilters() default {};

  boolean lazyInit() default false;

  /** Selects classes. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target({})
  @interface Filter {
    FilterType type() default FilterType.ANNOTATION;

    /** The same as {@link #classes}. */
    @AliasFor("classes")
    Class<?>[] value() default {};

    @AliasFor("value")
    Class<?>[] classes() default {};

    String[] pattern() default {};
  }

  /** Holds repeated annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface List {
    ComponentScan[] value();
  }
}
