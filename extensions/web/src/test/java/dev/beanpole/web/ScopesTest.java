package dev.beanpole.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beanpole.factory.Scope;
import dev.beanpole.testing.Beans;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScopesTest {
  @TempDir Path folder;
  private ServletContext servlets;
  private XmlWebApplicationContext context;

  public record Desk(
      HttpServletRequest request, HttpServletResponse response, HttpSession session) {}

  @BeforeEach
  void start() throws IOException {
    Shop.DESTROYED.clear();
    StringBuilder beans =
        new StringBuilder("<bean id='desk' class='@ScopesTest$Desk' autowire='constructor'/>");
    for (String scope : List.of("request", "session", "application"))
      beans.append(
          "<bean id='in-%s' class='@Shop$Note' c:kind='note' scope='%1$s' destroy-method='end'/>"
              .formatted(scope));
    servlets = Mocks.application(folder, beans.toString());
    context = new XmlWebApplicationContext();
    context.setServletContext(servlets);
    context.refresh();
  }

  @AfterEach
  void close() {
    RequestContextHolder.resetRequestAttributes();
    context.close();
  }

  private ServletRequestAttributes begin(String id) {
    var attributes = new ServletRequestAttributes(Mocks.request(servlets, id));
    RequestContextHolder.setRequestAttributes(attributes);
    return attributes;
  }

  private String note(String scope) {
    return context.getBean("in-" + scope, Shop.Note.class).id();
  }

  @ParameterizedTest
  @ValueSource(strings = {"request", "session", "application"})
  void aRemovedBeanIsDestroyedOnceAndMadeAgain(String scope) {
    ServletRequestAttributes attributes = begin("1");
    context.getBeanFactory().destroyScopedBean("in-" + scope);
    String first = note(scope);
    assertThat(note(scope)).isEqualTo(first);
    context.getBeanFactory().destroyScopedBean("in-" + scope);
    String second = note(scope);
    assertThat(Shop.DESTROYED).isEqualTo(Map.of(first, 1, second, 0));
    attributes.requestCompleted();
    HttpSession session = attributes.getRequest().getSession();
    Collections.list(session.getAttributeNames()).forEach(session::removeAttribute);
    context.close();
    assertThat(Shop.DESTROYED).isEqualTo(Map.of(first, 1, second, 1));
  }

  @Test
  void askingBeginsNoSession() {
    ServletRequestAttributes attributes = begin("1");
    note("request");
    attributes.removeAttribute("a", RequestAttributes.SCOPE_SESSION);
    assertThat(attributes.getAttributeNames(RequestAttributes.SCOPE_SESSION)).isEmpty();
    assertThat(attributes.getAttributeNames(RequestAttributes.SCOPE_REQUEST))
        .contains("in-request");
    assertThat(attributes.getRequest().getSession(false)).isNull();
    note("session");
    assertThat(attributes.getAttributeNames(RequestAttributes.SCOPE_SESSION))
        .contains("in-session");
  }

  @Test
  void aScopeKnowsItsConversation() {
    HttpServletRequest request = begin("1").getRequest();
    Scope scope = context.getBeanFactory().getRegisteredScope("session");
    assertThat(scope.getConversationId()).isEqualTo("session of 1");
    assertThat(context.getBeanFactory().getRegisteredScope("request").getConversationId()).isNull();
    assertThat(Stream.of("request", "session", "other").map(scope::resolveContextualObject))
        .containsExactly(request, request.getSession(), null);
  }

  @Test
  void afterItsEndARequestGivesOnlyTheSessionThatItUsed() {
    begin("1").requestCompleted();
    assertThatThrownBy(() -> note("request")).hasStackTraceContaining("the request has ended");
    assertThatThrownBy(() -> note("session")).hasStackTraceContaining("the request has ended");
    ServletRequestAttributes attributes = begin("2");
    String cart = note("session");
    attributes.requestCompleted();
    assertThat(note("session")).isEqualTo(cart);
  }

  @Test
  void aFailingCallbackDoesNotStopTheOthers() {
    ServletRequestAttributes attributes = begin("1");
    attributes.registerDestructionCallback(
        "first",
        () -> {
          throw new IllegalStateException();
        },
        RequestAttributes.SCOPE_REQUEST);
    String id = note("request");
    assertThat(Beans.warnings(attributes::requestCompleted))
        .singleElement()
        .asString()
        .contains("'first' failed");
    assertThat(Shop.DESTROYED).isEqualTo(Map.of(id, 1));
  }

  @Test
  void anInjectedRequestIsAlwaysTheCurrentOne() throws Exception {
    Desk desk = context.getBean(Desk.class);
    assertThat(desk.request())
        .hasToString("the current request")
        .isIn(new HashSet<>(List.of(desk.request())))
        .isNotEqualTo(desk.session());
    assertThatThrownBy(desk.request()::getRequestId).hasMessageContaining("serves no request");
    begin("1");
    assertThatThrownBy(desk.response()::getStatus)
        .hasMessageContaining("declare RequestContextFilter");
    List<Object> seen = new ArrayList<>();
    new RequestContextFilter()
        .doFilter(
            Mocks.request(servlets, "2"),
            Mocks.of(HttpServletResponse.class, Map.of("getStatus", 204)),
            (request, response) ->
                Collections.addAll(
                    seen,
                    desk.request().getRequestId(),
                    desk.session().getId(),
                    desk.response().getStatus()));
    assertThat(seen).containsExactly("2", "session of 2", 204);
    assertThat(desk.request().getRequestId()).isEqualTo("1");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aNewThreadSeesTheRequestOnlyIfItIsInheritable(boolean inheritable) throws Exception {
    var filter = new RequestContextFilter();
    filter.init(
        Mocks.withParameters(
            FilterConfig.class, Map.of(), "threadContextInheritable=" + inheritable));
    var task = new FutureTask<>(RequestContextHolder::getRequestAttributes);
    filter.doFilter(
        Mocks.request(servlets, "1"), null, (request, response) -> new Thread(task).start());
    assertThat(task.get() != null).isEqualTo(inheritable);
    assertThat(RequestContextHolder.getRequestAttributes()).isNull();
  }
}
