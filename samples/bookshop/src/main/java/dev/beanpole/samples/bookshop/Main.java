package dev.beanpole.samples.bookshop;

import dev.beanpole.xml.ClassPathXmlApplicationContext;
import java.util.List;

/** Runs the shop on Beanpole. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    trade().forEach(System.out::println);
  }

  static List<String> trade() {
    try (var context = new ClassPathXmlApplicationContext("bookshop.xml")) {
      return context.getBean(Day.class).trade();
    }
  }
}
