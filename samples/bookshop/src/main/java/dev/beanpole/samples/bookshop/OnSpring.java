package dev.beanpole.samples.bookshop;

import java.util.List;
import org.springframework.context.support.ClassPathXmlApplicationContext;

/** Runs the shop on Spring. */
public final class OnSpring {
  private OnSpring() {}

  public static void main(String[] arguments) {
    trade().forEach(System.out::println);
  }

  static List<String> trade() {
    try (var context = new ClassPathXmlApplicationContext("bookshop.xml")) {
      return context.getBean(Day.class).trade();
    }
  }
}
