package dev.beanpole.junit;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Runs a test class with a context. Test classes with the same set-up share one, which is closed
 * when all tests have run.
 *
 * <p>Fields, methods and parameters are injected if they have {@code @Autowired}, {@code @Inject},
 * {@code @Resource}, {@code @Qualifier} or {@code @Value}. A parameter needs none if its type is a
 * context, or a class of the application's that a bean has.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@ExtendWith(ContextExtension.class)
@SuppressWarnings("exports")
public @interface BeanpoleTest {
  /** The bean files, as locations on the class path or with a prefix. */
  String[] value() default "beans.xml";

  /** The profiles to activate, in their order. */
  String[] profiles() default {};

  /** Each is {@code key=value}, and outranks the properties files and the system's properties. */
  String[] properties() default {};
}
