<beans>
  <import resource="audience.xml"/>

  <bean class="dev.beanpole.config.PropertyPlaceholderConfigurer">
    <property name="location" value="classpath:app.properties"/>
  </bean>

  <bean id="greeter" class="dev.beanpole.samples.quickstart.Greeter">
    <constructor-arg name="greeting" value="${greeting}"/>
    <constructor-arg name="audience" ref="audience"/>
  </bean>
</beans>
