<beans xmlns:context="http://www.springframework.org/schema/context" xmlns:util="http://www.springframework.org/schema/util">
  <util:properties id="local">
    <prop key="town">Ghent</prop>
    <prop key="user">root</prop>
    <prop key="which">a</prop>
    <prop key="key.a">first</prop>
    <prop key="key.b">second</prop>
    <prop key="sight">${town} tower</prop>
  </util:properties>
  <util:properties id="overrides"><prop key="stamp.time">1</prop></util:properties>
  <context:property-placeholder properties-ref="local" local-override="true"/>
  <context:property-override properties-ref="overrides"/>
  <util:list id="settings">
    <value>${town}</value>
    <value>${user}</value>
    <value>${key.${which}}</value>
    <value>${sight}</value>
  </util:list>
  <bean id="stamp" class="java.util.Date"/>
</beans>
