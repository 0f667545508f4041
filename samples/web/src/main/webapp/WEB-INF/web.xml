<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <listener>
    <listener-class>dev.beanpole.web.ContextLoaderListener</listener-class>
  </listener>
  <listener>
    <listener-class>dev.beanpole.web.RequestContextListener</listener-class>
  </listener>

  <servlet>
    <servlet-name>counter</servlet-name>
    <servlet-class>dev.beanpole.web.HttpRequestHandlerServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet-mapping>
    <servlet-name>counter</servlet-name>
    <url-pattern>/*</url-pattern>
  </servlet-mapping>
</web-app>
