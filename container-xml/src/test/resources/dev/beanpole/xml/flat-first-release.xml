<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.springframework.org/schema/beans https://www.springframework.org/schema/beans/spring-beans.xsd">
  <bean id="org.springframework.context.annotation.internalConfigurationAnnotationProcessor" class="dev.beanpole.internal.annotation.ConfigurationProcessor"/>
  <bean id="org.springframework.context.annotation.internalAutowiredAnnotationProcessor" class="org.springframework.beans.factory.annotation.AutowiredAnnotationBeanPostProcessor"/>
  <bean id="org.springframework.context.annotation.internalCommonAnnotationProcessor" class="org.springframework.context.annotation.CommonAnnotationBeanPostProcessor"/>
  <bean id="org.springframework.context.event.internalEventListenerProcessor" class="dev.beanpole.internal.annotation.ListenerMethods"/>
  <bean id="hearing" class="dev.beanpole.xml.SavedFilesTest$Hearing"/>
</beans>
