package dev.beanpole.samples.bookshop;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.springframework.stereotype.Component;

/** A day's trade, in which the second basket is rolled back. */
@Component
public record Day(Till till, Shelves shelves) {
  public List<String> trade() {
    List<String> journal = new ArrayList<>();
    for (List<String> basket : List.of(List.of("Emma", "Ulysses"), List.of("Emma", "Ulysses"))) {
      try {
        till.sell(basket);
        journal.add("sold " + basket);
      } catch (NoSuchElementException e) {
        journal.add(e.getMessage());
      }
    }
    journal.add(shelves.sales() + " sales, " + shelves.copiesOf("Emma") + " copies of Emma left");
    return journal;
  }
}
