<beans>
  <bean id="overridden" class="java.lang.String">
    <constructor-arg value="file"/>
  </bean>
</beans>
