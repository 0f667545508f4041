package dev.beanpole.web;

import dev.beanpole.factory.internal.spi.Dialect;
import dev.beanpole.internal.reflect.Classes;
import dev.beanpole.internal.reflect.Members;
import jakarta.servlet.ServletContext;
import java.lang.reflect.Method;

/** The callback that only a web context serves: ours, and Spring's of the same name. */
record WebDialect(ServletContext servlets) implements Dialect {
  @Override
  public boolean serves(Class<?> type) {
    return ServletContextAware.class.isAssignableFrom(type) || wantsSprings(type);
  }

  private static boolean wantsSprings(Class<?> type) {
    return Classes.hierarchy(type).stream()
        .anyMatch(
            level -> level.getName().equals("org.springframework.web.context.ServletContextAware"));
  }

  @Override
  public void makeAware(Object bean, String name) throws Throwable {
    if (bean instanceof ServletContextAware aware) aware.setServletContext(servlets);
    else
      Members.call(
          bean.getClass().getMethod("setServletContext", ServletContext.class), bean, servlets);
  }

  @Override
  public boolean isCallback(Class<?> type, Method setter) {
    return setter.getName().equals("setServletContext") && serves(type);
  }
}
