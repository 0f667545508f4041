package dev.beanpole.lifecycle;

/** A bean that sets itself up once its properties are set. */
public interface InitializingBean {
  /** Runs before the definition's init method. */
  void afterPropertiesSet() throws Exception;
}
