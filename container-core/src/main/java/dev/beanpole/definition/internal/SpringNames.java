package dev.beanpole.definition.internal;

import dev.beanpole.internal.reflect.Classes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which of our types stands for which of Spring's. Class names in XML are resolved by this. */
public final class SpringNames {
  private static final String SPRING = "org.springframework.";

  // Each line has Spring's package, our package, and types. It is searched, to be quick to load.
  private static final String TABLE =
      """
      core.io io InputStreamSource Resource AbstractResource ClassPathResource FileSystemResource
      core.io io UrlResource ByteArrayResource InputStreamResource ResourceLoader
      core.io io DefaultResourceLoader FileSystemResourceLoader ProtocolResolver
      core.io.support io EncodedResource ResourcePatternResolver
      core.io.support io PathMatchingResourcePatternResolver
      beans error BeansException BeanInstantiationException TypeMismatchException
      beans error InvalidPropertyException NotWritablePropertyException
      beans error NotReadablePropertyException NullValueInNestedPathException
      beans.factory error BeanDefinitionStoreException BeanInitializationException
      beans.factory error BeanCreationException BeanCreationNotAllowedException
      beans.factory error BeanCurrentlyInCreationException BeanIsAbstractException
      beans.factory error UnsatisfiedDependencyException CannotLoadBeanClassException
      beans.factory error NoSuchBeanDefinitionException NoUniqueBeanDefinitionException
      beans.factory error BeanNotOfRequiredTypeException BeanIsNotAFactoryException
      beans.factory error FactoryBeanNotInitializedException BeanExpressionException
      beans.factory.support error BeanDefinitionOverrideException ScopeNotActiveException
      context error ApplicationContextException
      beans definition PropertyValue PropertyValues MutablePropertyValues
      beans.factory.config definition BeanDefinition BeanDefinitionHolder
      beans.factory.config definition ConstructorArgumentValues TypedStringValue
      beans.factory.config definition RuntimeBeanReference RuntimeBeanNameReference
      beans.factory.support definition AbstractBeanDefinition GenericBeanDefinition
      beans.factory.support definition RootBeanDefinition ChildBeanDefinition
      beans.factory.support definition BeanDefinitionBuilder BeanDefinitionRegistry ManagedList
      beans.factory.support definition ManagedSet ManagedMap ManagedProperties ManagedArray
      core definition AliasRegistry SimpleAliasRegistry
      util definition StringValueResolver
      beans convert BeanWrapper BeanWrapperImpl TypeConverter SimpleTypeConverter
      beans convert PropertyEditorRegistry PropertyEditorRegistrar
      core convert ResolvableType
      core.convert convert ConversionService
      core.convert.converter convert Converter
      core.convert.support convert DefaultConversionService
      core.env env Environment ConfigurableEnvironment StandardEnvironment PropertySource
      core.env env MapPropertySource PropertiesPropertySource MutablePropertySources
      beans.factory factory BeanFactory ListableBeanFactory HierarchicalBeanFactory
      beans.factory factory BeanFactoryUtils FactoryBean SmartFactoryBean ObjectFactory
      beans.factory factory ObjectProvider BeanFactoryAware
      beans.factory.config factory ConfigurableBeanFactory AutowireCapableBeanFactory
      beans.factory.config factory ConfigurableListableBeanFactory SingletonBeanRegistry
      beans.factory.config factory NamedBeanHolder Scope BeanFactoryPostProcessor
      beans.factory.support factory DefaultListableBeanFactory DefaultSingletonBeanRegistry
      beans.factory.support factory StaticListableBeanFactory BeanDefinitionRegistryPostProcessor
      context.support factory SimpleThreadScope
      beans.factory lifecycle InitializingBean DisposableBean SmartInitializingSingleton Aware
      beans.factory lifecycle BeanNameAware BeanClassLoaderAware
      beans.factory.config lifecycle BeanPostProcessor InstantiationAwareBeanPostProcessor
      beans.factory.config lifecycle SmartInstantiationAwareBeanPostProcessor
      beans.factory.config lifecycle DestructionAwareBeanPostProcessor
      beans.factory.support lifecycle MethodReplacer
      core lifecycle Ordered PriorityOrdered
      beans.factory.config config PropertyPlaceholderConfigurer PropertyOverrideConfigurer
      beans.factory.config config CustomEditorConfigurer CustomScopeConfigurer AbstractFactoryBean
      beans.factory.config config PropertiesFactoryBean ListFactoryBean SetFactoryBean
      beans.factory.config config MapFactoryBean FieldRetrievingFactoryBean
      beans.factory.config config MethodInvokingFactoryBean MethodInvokingBean
      beans.factory.config config PropertyPathFactoryBean ObjectFactoryCreatingFactoryBean
      context.support config PropertySourcesPlaceholderConfigurer ConversionServiceFactoryBean
      context context ApplicationContext ConfigurableApplicationContext ApplicationEvent
      context context PayloadApplicationEvent ApplicationListener ApplicationEventPublisher
      context context Lifecycle SmartLifecycle MessageSource NoSuchMessageException
      context context EnvironmentAware EmbeddedValueResolverAware ResourceLoaderAware
      context context ApplicationEventPublisherAware MessageSourceAware ApplicationContextAware
      context.event context ContextRefreshedEvent ContextStartedEvent ContextStoppedEvent
      context.event context ContextClosedEvent
      context.support context AbstractApplicationContext GenericApplicationContext
      context.support context ResourceBundleMessageSource ReloadableResourceBundleMessageSource
      beans.factory.annotation annotation Autowired Qualifier Value
      beans.factory.annotation annotation AutowiredAnnotationBeanPostProcessor
      stereotype annotation Component Service Repository Controller
      context.annotation annotation Configuration Bean ComponentScan Import ImportResource
      context.annotation annotation PropertySource Scope Lazy Primary DependsOn Profile
      context.annotation annotation CommonAnnotationBeanPostProcessor FilterType
      context.annotation annotation AnnotationConfigApplicationContext
      core.annotation annotation Order
      context.annotation annotation ConfigurationClassPostProcessor
      beans.factory.annotation annotation RequiredAnnotationBeanPostProcessor CustomAutowireConfigurer
      beans.factory.config config ServiceLocatorFactoryBean ProviderCreatingFactoryBean
      beans.factory.config lifecycle InstantiationAwareBeanPostProcessorAdapter
      context.event context SimpleApplicationEventMulticaster
      context.event annotation EventListener
      beans.factory.xml xml XmlBeanFactory XmlBeanDefinitionReader
      context.support xml ClassPathXmlApplicationContext FileSystemXmlApplicationContext
      context.support xml GenericXmlApplicationContext
      beans.factory.xml xml.namespace NamespaceHandler NamespaceHandlerSupport
      beans.factory.xml xml.namespace BeanDefinitionParser AbstractSingleBeanDefinitionParser
      beans.factory.xml xml.namespace ParserContext
      """;

  // Spring's classes of these names work as beans here. So they stay Spring's while its jar is
  // there.
  private static final String STAND_INS =
      """
      beans error FatalBeanException
      beans.factory.support definition BeanDefinitionReaderUtils AutowireCandidateQualifier
      beans.propertyeditors convert CustomDateEditor CustomNumberEditor CustomBooleanEditor
      beans.propertyeditors convert StringTrimmerEditor
      core.io.support config ResourcePropertySource
      core.env env Profiles
      context context MessageSourceResolvable
      context.event context ApplicationContextEvent ApplicationEventMulticaster
      context.support context StaticApplicationContext StaticMessageSource MessageSourceAccessor
      context.support context DefaultMessageSourceResolvable
      core.annotation annotation AliasFor
      beans.factory.annotation annotation Lookup Required
      context.annotation annotation ScopedProxyMode
      context.support xml AbstractXmlApplicationContext
      beans.factory.support definition BeanDefinitionReader PropertiesBeanDefinitionReader
      core.metrics lifecycle ApplicationStartup StartupStep
      core.metrics.jfr lifecycle FlightRecorderApplicationStartup
      """;

  // These are in the extensions, which stand in for them.
  private static final String EXTENSIONS =
      """
    aop.framework aop ProxyFactory ProxyFactoryBean Advised AopContext AopConfigException
    aop.support aop AopUtils
    aop.framework.autoproxy aop BeanNameAutoProxyCreator DefaultAdvisorAutoProxyCreator
    context.annotation aop EnableAspectJAutoProxy
    aop aop.advice MethodBeforeAdvice AfterReturningAdvice ThrowsAdvice Advisor PointcutAdvisor
    aop.support aop.advice DelegatingIntroductionInterceptor DefaultPointcutAdvisor
    aop.support aop.advice DefaultIntroductionAdvisor NameMatchMethodPointcutAdvisor
    aop.support aop.advice RegexpMethodPointcutAdvisor StaticMethodMatcherPointcutAdvisor
    aop aop.pointcut Pointcut ClassFilter MethodMatcher
    aop.support aop.pointcut StaticMethodMatcherPointcut DynamicMethodMatcherPointcut
    aop.support aop.pointcut NameMatchMethodPointcut JdkRegexpMethodPointcut
    aop.support aop.pointcut ComposablePointcut ControlFlowPointcut
    aop.support.annotation aop.pointcut AnnotationMatchingPointcut
    aop.aspectj aop.pointcut AspectJExpressionPointcut
    aop.aspectj aop.advice AspectJExpressionPointcutAdvisor
    aop.aspectj.annotation aop AspectJProxyFactory
    aop.interceptor aop.advice SimpleTraceInterceptor PerformanceMonitorInterceptor
    aop.target aop.target LazyInitTargetSource ThreadLocalTargetSource
    web.context web ContextLoader ConfigurableWebApplicationContext
    aop aop.target TargetSource
    aop.target aop.target SingletonTargetSource PrototypeTargetSource HotSwappableTargetSource
    web.context web ContextLoaderListener WebApplicationContext ServletContextAware
    web.context.support web XmlWebApplicationContext WebApplicationContextUtils
    web.context.support web ServletContextResource HttpRequestHandlerServlet
    web.portlet.context web PortletContextResource
    web.context.request web RequestContextListener RequestContextHolder RequestAttributes
    web.context.request web ServletRequestAttributes
    web.filter web RequestContextFilter DelegatingFilterProxy
    web web HttpRequestHandler
    """;

  /** Internal classes that flat files of the first release name, with their present names. */
  private static final Map<String, String> RENAMED =
      Map.of(
          "dev.beanpole.internal.annotation.ConfigurationProcessor",
          "dev.beanpole.annotation.ConfigurationClassPostProcessor",
          "dev.beanpole.internal.annotation.ListenerMethods",
          "dev.beanpole.annotation.internal.ListenerMethods");

  private SpringNames() {}

  /** Loads a class that a bean file names. Spring's names stand for ours where we have them. */
  public static Class<?> load(String written, ClassLoader loader) throws ClassNotFoundException {
    String name = written.strip();
    String ours = RENAMED.getOrDefault(name, inExtension(name) == null ? ours(name) : null);
    if (ours == null || (find(STAND_INS, name) != null && Classes.find(name, loader) != null))
      return Classes.forName(name, loader);
    Class<?> type = Classes.find(ours, SpringNames.class.getClassLoader());
    return type != null ? type : Classes.forName(ours, loader);
  }

  /**
   * Tells whether a name means our class whatever extensions there are, so that none need be looked
   * for. These classes work on the container itself, or give plain values.
   */
  public static boolean isAlwaysOurs(String name) {
    boolean kept =
        name.endsWith("Configurer")
            || name.endsWith("PostProcessor")
            || name.endsWith("ThreadScope")
            || name.contains("Xml")
            || name.endsWith(".MethodInvokingBean");
    for (String kind :
        List.of(
            "List",
            "Set",
            "Map",
            "Properties",
            "FieldRetrieving",
            "MethodInvoking",
            "PropertyPath")) kept |= name.endsWith("." + kind + "FactoryBean");
    return RENAMED.containsKey(name) || (kept && find(TABLE, name) != null);
  }

  /**
   * Our two processors of annotated members have no properties, so one that is given any must be
   * Spring's.
   */
  public static boolean isOursUnlessConfigured(@Nullable String name) {
    return (SPRING + "beans.factory.annotation.AutowiredAnnotationBeanPostProcessor").equals(name)
        || (SPRING + "context.annotation.CommonAnnotationBeanPostProcessor").equals(name);
  }

  /** Returns the name of our counterpart of a Spring class, or null if there is none. */
  public static @Nullable String ours(String name) {
    String ours = find(TABLE, name);
    if (ours == null) ours = find(STAND_INS, name);
    return ours != null ? ours : inExtension(name);
  }

  /**
   * Returns the name of our counterpart if that is in an extension, whose folder is the name's
   * third part.
   */
  public static @Nullable String inExtension(String name) {
    return find(EXTENSIONS, name);
  }

  private static @Nullable String find(String table, String name) {
    int dot = name.lastIndexOf('.');
    if (!name.startsWith(SPRING) || dot < SPRING.length()) return null;
    String simple = name.substring(dot + 1);
    for (String[] row : rows(table, name.substring(SPRING.length(), dot))) {
      for (int i = 2; i < row.length; i++) {
        if (row[i].equals(simple)) return "dev.beanpole." + row[1] + "." + simple;
      }
    }
    return null;
  }

  /** Tells whether a {@code type} attribute names the class, by its own name or by Spring's. */
  public static boolean isNamed(Class<?> type, String name) {
    return Classes.isNamed(type, name)
        || (name.startsWith(SPRING) && type.getName().equals(ours(name)));
  }

  /** Returns the simple names of the types of a Spring package that we have. */
  public static List<String> typesIn(String springPackage) {
    List<String> names = new ArrayList<>();
    if (!springPackage.startsWith(SPRING)) return names;
    for (String table : List.of(TABLE, STAND_INS, EXTENSIONS)) {
      for (String[] row : rows(table, springPackage.substring(SPRING.length())))
        names.addAll(List.of(row).subList(2, row.length));
    }
    return names;
  }

  private static List<String[]> rows(String table, String springPackage) {
    List<String[]> rows = new ArrayList<>();
    String start = springPackage + " ";
    for (int at = 0; at < table.length(); at = table.indexOf('\n', at) + 1) {
      if (table.startsWith(start, at))
        rows.add(table.substring(at, table.indexOf('\n', at)).split(" ", -1));
    }
    return rows;
  }
}
