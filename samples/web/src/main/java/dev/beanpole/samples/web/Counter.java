package dev.beanpole.samples.web;

import dev.beanpole.web.HttpRequestHandler;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;

/** The shop's one page. It is a singleton, and its cart is a proxy for each visitor's own. */
public record Counter(Map<String, BigDecimal> prices, Cart cart) implements HttpRequestHandler {
  @Override
  public void handleRequest(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (request.getMethod().equals("POST")) add(request.getParameter("item"), response);
    else show(response);
  }

  private void add(String item, HttpServletResponse response) throws IOException {
    if (!prices.containsKey(item)) {
      response.sendError(HttpServletResponse.SC_BAD_REQUEST, "we do not sell that");
      return;
    }
    cart.add(item);
    response.sendRedirect("./", HttpServletResponse.SC_SEE_OTHER);
  }

  private void show(HttpServletResponse response) throws IOException {
    StringBuilder page =
        new StringBuilder(
            "<!doctype html><title>Garden shop</title><h1>Garden shop</h1><form method=post>");
    BigDecimal total = BigDecimal.ZERO;
    for (Map.Entry<String, BigDecimal> price : prices.entrySet()) {
      int count = cart.count(price.getKey());
      total = total.add(price.getValue().multiply(BigDecimal.valueOf(count)));
      page.append(
          "<p><button name=item value=\"%s\">Add</button> %1$s at %s: %d in your cart"
              .formatted(
                  org.eclipse.jetty.util.StringUtil.sanitizeXmlString(price.getKey()),
                  price.getValue(),
                  count));
    }
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().print(page + "</form><p>Total: " + total);
  }
}
