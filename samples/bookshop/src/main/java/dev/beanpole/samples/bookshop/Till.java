package dev.beanpole.samples.bookshop;

import java.util.List;
import java.util.NoSuchElementException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Sells baskets of books. */
@Service
public class Till {
  private final Shelves shelves;

  public Till(Shelves shelves) {
    this.shelves = shelves;
  }

  /** Sells all the books, or none. */
  @Transactional
  public void sell(List<String> basket) {
    for (String title : basket) {
      if (!shelves.take(title)) throw new NoSuchElementException(title + " is sold out");
      shelves.recordSale(title);
    }
  }
}
