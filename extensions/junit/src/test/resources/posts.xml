<beans xmlns:c="http://www.springframework.org/schema/c" xmlns:p="http://www.springframework.org/schema/p">
  <bean class="dev.beanpole.config.PropertyPlaceholderConfigurer" p:properties="courier=dev.beanpole.junit.ReplaceBeanTest$Courier"/>
  <bean id="courier" abstract="true" class="dev.beanpole.junit.ReplaceBeanTest$Courier" c:name="real"/>
  <beans profile="air"><bean id="air" parent="courier"><qualifier value="fast"/></bean></beans>
  <beans profile="sea"><bean id="sea" parent="courier"/></beans>
  <beans profile="hidden"><bean id="hidden" parent="courier" autowire-candidate="false"/></beans>
  <beans profile="primary">
    <bean id="road" parent="courier" c:name="road" primary="true"/>
    <bean class="dev.beanpole.junit.ReplaceBeanTest$Office" autowire="constructor"/>
  </beans>
  <beans profile="placeholder"><bean id="late" class="${courier}" c:name="late" primary="true"/></beans>
  <beans profile="other-placeholder"><bean class="${other:java.util.Date}"/></beans>
  <beans profile="factory"><bean id="made" class="dev.beanpole.junit.ReplaceBeanTest$Couriers" primary="true"/></beans>
  <beans profile="sorter"><bean class="dev.beanpole.junit.ReplaceBeanTest$Sorter" c:post-ref="air"/></beans>
</beans>
