<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:aop="http://www.springframework.org/schema/aop">
  <bean id="cart" class="dev.beanpole.samples.web.Cart" scope="session">
    <aop:scoped-proxy/>
  </bean>

  <bean id="counter" class="dev.beanpole.samples.web.Counter">
    <constructor-arg name="prices">
      <map>
        <entry key="runner beans" value="2.40"/>
        <entry key="bamboo poles" value="0.85"/>
      </map>
    </constructor-arg>
    <constructor-arg name="cart" ref="cart"/>
  </bean>
</beans>
