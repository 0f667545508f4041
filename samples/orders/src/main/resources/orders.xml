<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans">
  <import resource="database.xml"/>

  <bean class="org.springframework.beans.factory.config.PropertyPlaceholderConfigurer">
    <property name="location" value="classpath:orders.properties"/>
  </bean>

  <bean id="repository" class="dev.beanpole.samples.orders.OrderRepository" depends-on="schema">
    <constructor-arg ref="pool"/>
  </bean>

  <bean id="shop" class="dev.beanpole.samples.orders.Shop" destroy-method="cashUp">
    <constructor-arg name="repository" ref="repository"/>
    <constructor-arg name="prices">
      <map>
        <entry key="runner beans" value="2.40"/>
        <entry key="bamboo poles" value="0.85"/>
      </map>
    </constructor-arg>
  </bean>
</beans>
