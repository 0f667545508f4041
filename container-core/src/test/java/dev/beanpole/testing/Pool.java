package dev.beanpole.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A bean with the usual kinds of property. */
public class Pool {
  public String url;
  public int maximumPoolSize;
  public String password;
  public int pinToken;
  public List<Integer> ports;
  public Pool backup;
  public final Map<String, Integer> limits = new TreeMap<>();
  public final List<String> hosts = new ArrayList<>();

  public void setUrl(String url) {
    if (url.startsWith("bad"))
      throw new IllegalArgumentException("cannot reach " + url + " with " + password);
    this.url = url;
  }

  public void setMaximumPoolSize(int maximumPoolSize) {
    this.maximumPoolSize = maximumPoolSize;
  }

  public void setPassword(String password) {
    this.password = password;
  }

  public void setPinToken(int pinToken) {
    this.pinToken = pinToken;
  }

  public void setPorts(List<Integer> ports) {
    this.ports = ports;
  }

  public Pool getBackup() {
    return backup;
  }

  public void setBackup(Pool backup) {
    this.backup = backup;
  }

  public Map<String, Integer> getLimits() {
    return limits;
  }

  public List<String> getHosts() {
    return hosts;
  }
}
