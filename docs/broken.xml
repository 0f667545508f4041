<?xml version="1.0" encoding="UTF-8"?>
<!-- Has three faults on purpose. The README checks it, and command-line.md draws it. -->
<beans>
  <bean id="app" class="java.util.ArrayList" depends-on="reports">
    <constructor-arg><list><ref bean="worker"/><ref bean="money"/></list></constructor-arg>
  </bean>
  <bean id="worker" class="java.lang.Thread" lazy-init="true">
    <constructor-arg ref="task"/>
    <property name="deamon" value="true"/>
  </bean>
  <bean id="task" class="java.lang.Thread">
    <constructor-arg ref="worker"/>
  </bean>
  <bean id="reports" class="java.text.SimpleDateFormat">
    <property name="numberFormat" ref="money"/>
    <property name="timeZone" ref="zoen"/>
  </bean>
  <bean id="money" class="java.text.DecimalFormat">
    <property name="currency" ref="euro"/>
  </bean>
  <bean id="euro" class="java.util.Currency" factory-method="getInstance">
    <constructor-arg value="EUR"/>
  </bean>
  <bean id="zone" class="java.util.TimeZone" factory-method="getDefault"/>
</beans>
