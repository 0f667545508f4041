package dev.beanpole.aop;

import dev.beanpole.aop.advice.Advisor;
import dev.beanpole.aop.internal.chain.SpringAop;
import dev.beanpole.aop.target.TargetSource;
import dev.beanpole.factory.internal.Container;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A proxy's settings in a stream. Streams name this class.
 *
 * @param origin what gives the advisors anew, or null if they are stored
 */
record StoredSettings(
    TargetSource source,
    List<Class<?>> interfaces,
    List<Advisor> advisors,
    @Nullable Origin origin,
    @Nullable List<String> beanNames,
    Map<Object, Object> attachments,
    boolean proxyTargetClass,
    boolean opaque,
    boolean exposeProxy,
    boolean frozen)
    implements Serializable {
  /** The auto-proxy creator that chose a bean's advisors, by its name among the beans. */
  record Origin(Container container, String creator, String bean) implements Serializable {}

  /** Advisors that belong to a container are not copied, so its advice need not be serialisable. */
  static StoredSettings of(ProxySettings settings) {
    List<Advisor> advisors = List.of(settings.getAdvisors());
    Origin origin =
        advisors.stream().allMatch(StoredSettings::canBeCopied) ? null : settings.origin();
    return new StoredSettings(
        settings.getTargetSource(),
        List.of(settings.getProxiedInterfaces()),
        origin == null ? advisors : List.of(),
        origin,
        settings.beanNames,
        new HashMap<>(settings.attachments),
        settings.isProxyTargetClass(),
        settings.isOpaque(),
        settings.isExposeProxy(),
        settings.isFrozen());
  }

  private static boolean canBeCopied(Advisor advisor) {
    return SpringAop.adapted(advisor) instanceof Serializable
        && advisor.getAdvice() instanceof Serializable;
  }

  ProxySettings restore() throws InvalidObjectException {
    ProxySettings settings = new ProxyFactory(interfaces.toArray(new Class<?>[0]));
    settings.setTargetSource(source);
    settings.setProxyTargetClass(proxyTargetClass);
    settings.setOpaque(opaque);
    settings.setExposeProxy(exposeProxy);
    settings.beanNames = beanNames;
    settings.attachments.putAll(attachments);
    if (origin == null) settings.restoreAdvisors(advisors);
    else creator(origin).adviseAgain(settings, origin.bean);
    settings.setFrozen(frozen);
    return settings;
  }

  private static AutoProxyCreator creator(Origin origin) throws InvalidObjectException {
    if (origin.container.beans().published(origin.creator) instanceof AutoProxyCreator creator)
      return creator;
    throw new InvalidObjectException(
        "the advice of bean '"
            + origin.bean
            + "' came from '"
            + origin.creator
            + "', which its container no longer has");
  }
}
