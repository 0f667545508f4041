package dev.beanpole.aop;

import dev.beanpole.aop.internal.chain.ProxyClasses;
import dev.beanpole.internal.reflect.Classes;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.List;

/**
 * Stands for a class proxy in a stream, whose reader may not have generated that class. Streams
 * name this class.
 */
record StoredProxy(Class<?> base, List<Class<?>> interfaces, ProxyHandler handler)
    implements Serializable {
  // Empty outside a trial, so it keeps nothing alive.
  private static final ThreadLocal<Object> ON_TRIAL = new ThreadLocal<>();

  private static final class LeadsBack extends NotSerializableException {
    private static final long serialVersionUID = 1L;

    LeadsBack(Class<?> base) {
      super(
          "the class proxy of "
              + base.getName()
              + " is held by its own target or advice; make that field transient, or proxy its interfaces");
    }
  }

  static StoredProxy of(Object proxy, ProxyHandler handler) throws NotSerializableException {
    Class<?> base = proxy.getClass().getSuperclass();
    if (ON_TRIAL.get() == proxy) throw new LeadsBack(base);
    if (ON_TRIAL.get() == null) tryOut(proxy, handler);
    return new StoredProxy(base, List.of(proxy.getClass().getInterfaces()), handler);
  }

  /**
   * Whatever the proxy leads to is read before the proxy exists, so it cannot hold that. A stream
   * would notice only when it is read.
   */
  private static void tryOut(Object proxy, ProxyHandler handler) throws LeadsBack {
    ON_TRIAL.set(proxy);
    try (var out = new ObjectOutputStream(OutputStream.nullOutputStream())) {
      out.writeObject(handler);
    } catch (LeadsBack e) {
      throw e;
    } catch (IOException e) {
      // The real stream will fail too, unless it has a way of its own with that object.
    } finally {
      ON_TRIAL.remove();
    }
  }

  private Object readResolve() throws InvalidObjectException {
    if (handler.settings == null)
      throw new InvalidObjectException(
          "the proxy of " + base.getName() + " is read within its own target");
    try {
      return new ProxyClasses()
          .ofClass(base, interfaces, Object.class, Classes.defaultLoader(), handler);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new InvalidObjectException(base.getName() + " cannot be subclassed here: " + e);
    }
  }
}
