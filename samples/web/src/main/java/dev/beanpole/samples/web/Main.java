package dev.beanpole.samples.web;

import java.net.InetSocketAddress;
import org.eclipse.jetty.ee11.webapp.WebAppContext;
import org.eclipse.jetty.server.Server;

/** Serves src/main/webapp on loopback. The variable {@code PORT} chooses another port than 8080. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws Exception {
    Server server = start(Integer.parseInt(System.getenv().getOrDefault("PORT", "8080")));
    server.setStopAtShutdown(true);
    System.out.println("The shop is at " + server.getURI() + " until you press Ctrl+C.");
    server.join();
  }

  static Server start(int port) throws Exception {
    Server server =
        new Server(new InetSocketAddress(java.net.InetAddress.getLoopbackAddress(), port));
    WebAppContext shop = new WebAppContext("src/main/webapp", "/");
    shop.setThrowUnavailableOnStartupException(true);
    server.setHandler(shop);
    server.start();
    return server;
  }
}
