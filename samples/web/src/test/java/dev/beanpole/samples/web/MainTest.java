package dev.beanpole.samples.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.CookieManager;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.eclipse.jetty.server.Server;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void eachVisitorHasACart() throws Exception {
    Server server = Main.start(0);
    try {
      HttpClient ada = visitor();
      add(ada, server, "bamboo+poles");
      assertThat(add(ada, server, "runner+beans")).endsWith("Total: 3.25");
      assertThat(add(visitor(), server, "runner+beans")).endsWith("Total: 2.40");
      assertThat(add(ada, server, "gnomes")).contains("we do not sell that");
    } finally {
      server.stop();
    }
  }

  private static HttpClient visitor() {
    return HttpClient.newBuilder()
        .proxy(HttpClient.Builder.NO_PROXY)
        .cookieHandler(new CookieManager())
        .followRedirects(HttpClient.Redirect.NORMAL)
        .build();
  }

  private static String add(HttpClient visitor, Server server, String item) throws Exception {
    return visitor
        .send(
            HttpRequest.newBuilder(server.getURI())
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(HttpRequest.BodyPublishers.ofString("item=" + item))
                .build(),
            HttpResponse.BodyHandlers.ofString())
        .body();
  }
}
