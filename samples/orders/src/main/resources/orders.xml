<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:aop="http://www.springframework.org/schema/aop"
       xmlns:context="http://www.springframework.org/schema/context"
       xmlns:util="http://www.springframework.org/schema/util">
  <context:property-placeholder location="classpath:orders.properties"/>
  <import resource="database.xml"/>

  <util:map id="prices">
    <entry key="runner beans" value="2.40"/>
    <entry key="bamboo poles" value="0.85"/>
  </util:map>

  <bean id="repository" class="dev.beanpole.samples.orders.OrderRepository" depends-on="schema">
    <constructor-arg ref="pool"/>
  </bean>

  <bean id="shop" class="dev.beanpole.samples.orders.Shop" destroy-method="cashUp">
    <constructor-arg name="repository" ref="repository"/>
    <constructor-arg name="prices" ref="prices"/>
  </bean>

  <bean id="receipts" class="dev.beanpole.samples.orders.Receipts"/>
  <aop:config>
    <aop:aspect ref="receipts">
      <aop:after-returning method="taken" pointcut="execution(* *..Shop.order(..)) and args(item, quantity)" arg-names="item, quantity"/>
    </aop:aspect>
  </aop:config>

  <beans profile="!quiet">
    <bean id="packer" class="dev.beanpole.samples.orders.Packer"/>
  </beans>
</beans>
