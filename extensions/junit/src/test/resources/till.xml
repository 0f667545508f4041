<beans xmlns:util="http://www.springframework.org/schema/util">
  <bean class="org.springframework.beans.factory.config.PropertyPlaceholderConfigurer">
    <property name="properties" value="town=Ghent"/>
  </bean>
  <bean id="till" class="dev.beanpole.junit.BeanpoleTestTest$Till" init-method="open" destroy-method="close">
    <constructor-arg value="${town:nowhere}"/>
    <constructor-arg ref="prices"/>
  </bean>
  <alias name="prices" alias="list"/>
  <beans profile="!sale"><util:list id="prices"><value>1</value></util:list></beans>
  <beans profile="sale"><util:list id="prices"><value>0</value></util:list></beans>
</beans>
