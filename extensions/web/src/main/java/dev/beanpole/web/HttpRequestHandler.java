package dev.beanpole.web;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** A bean that answers requests, behind an {@link HttpRequestHandlerServlet}. */
@FunctionalInterface
public interface HttpRequestHandler {
  void handleRequest(HttpServletRequest request, HttpServletResponse response)
      throws ServletException, IOException;
}
