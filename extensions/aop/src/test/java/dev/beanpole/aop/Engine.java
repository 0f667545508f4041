package dev.beanpole.aop;

import dev.beanpole.definition.internal.SpringNames;
import dev.beanpole.io.ByteArrayResource;
import dev.beanpole.testing.Beans;
import dev.beanpole.xml.GenericXmlApplicationContext;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Starts one bean file on either container. In it, {@code @Name} is a class nested in the test's
 * own, and {@code ~target.Name} is a class of Spring's AOP or our counterpart.
 */
enum Engine {
  OURS,
  SPRINGS;

  record Started(Function<String, Object> beans, Runnable closer) implements AutoCloseable {
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    <T> T get(String name) {
      return (T) beans.apply(name);
    }

    @Override
    public void close() {
      closer.run();
    }
  }

  Started start(Class<?> test, String elements) {
    String named =
        Pattern.compile("~([\\w.]+)")
            .matcher(
                elements.replaceAll(
                    "(?<=[',])@(?=[A-Z])", Matcher.quoteReplacement(test.getName() + "$")))
            .replaceAll(found -> name("org.springframework.aop." + found.group(1)));
    var file = Beans.xml(AopXml.wrap(named));
    if (this == OURS) {
      var context = new GenericXmlApplicationContext(file);
      return new Started(context::getBean, context::close);
    }
    var context = new org.springframework.context.support.GenericXmlApplicationContext();
    context.setValidating(false);
    context.load(
        new org.springframework.core.io.ByteArrayResource(
            ((ByteArrayResource) file).getByteArray()));
    context.refresh();
    return new Started(context::getBean, context::close);
  }

  private String name(String springs) {
    return this == OURS ? SpringNames.ours(springs) : springs;
  }
}
