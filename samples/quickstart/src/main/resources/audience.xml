<beans>
  <bean id="audience" class="dev.beanpole.samples.quickstart.Audience">
    <constructor-arg>
      <list>
        <value>beans</value>
        <value>${guest:world}</value>
      </list>
    </constructor-arg>
  </bean>
</beans>
