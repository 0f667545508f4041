package dev.beanpole.samples.web;

import java.io.Serializable;
import java.util.TreeMap;

/** One visitor's choices. It lives in the session. */
public class Cart implements Serializable {
  private static final long serialVersionUID = 1L;

  private final TreeMap<String, Integer> counts = new TreeMap<>();

  public synchronized void add(String item) {
    counts.merge(item, 1, Integer::sum);
  }

  public synchronized int count(String item) {
    return counts.getOrDefault(item, 0);
  }
}
