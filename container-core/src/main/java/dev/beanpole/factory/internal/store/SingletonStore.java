package dev.beanpole.factory.internal.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The singletons. Reading one takes no lock. A thread that wants one that is being made waits for
 * that bean alone, and the lock of this object is never held while a bean's code runs.
 */
public final class SingletonStore {
  /** Told, under the store's lock, when a name gains or loses its instance or gains a product. */
  public interface Listener {
    void changed(String name, @Nullable Object bean);
  }

  /** The outcome of a request. */
  public enum Status {
    /** The value is the bean. */
    READY,
    /** The claim is new, and the caller must complete or condemn it. */
    CLAIMED,
    /** The caller's own thread is making the bean. */
    OWN,
    /** Threads wait for each other, so the caller may take the claim's unfinished bean. */
    BORROWED,
    /** Threads wait for each other. Another one needs this claim of the caller's to advance. */
    CONTESTED,
    /** Threads wait for each other, and none can advance. */
    HOPELESS,
    /** No singleton may be made now. */
    REFUSED
  }

  /** A status with its bean or its claim. */
  public record Answer(Status status, Object value) {
    public Claim claim() {
      return (Claim) value;
    }
  }

  private static final String PRODUCT = "\0";

  private final ConcurrentHashMap<String, Object> published = new ConcurrentHashMap<>();

  /** Rises whenever a name gains or loses its instance. */
  public final AtomicInteger revision = new AtomicInteger();

  private final AtomicLong places = new AtomicLong();

  // Written under the lock of this object.
  private volatile long retirements;
  // The rest is guarded by this object.
  private final Map<String, Long> names = new HashMap<>();
  private final Map<String, Claim> claims = new HashMap<>();
  // When each name was last retired. It matters, and is kept, only while singletons are being made.
  private final Map<String, Long> retiredAt = new HashMap<>();
  private final Waits waits = new Waits();
  private @Nullable Listener listener;
  private int closing;
  private boolean sealed;

  /** Returns the key under which a factory bean's product is claimed and kept. */
  public static String productKey(String name) {
    return PRODUCT + name;
  }

  public synchronized void setListener(Listener listener) {
    this.listener = listener;
  }

  public @Nullable Object get(String name) {
    return published.get(name);
  }

  /** Returns the names in the order in which their objects came to exist. */
  public synchronized List<String> names() {
    if (names.isEmpty()) return List.of();
    SortedMap<Long, String> ordered = new TreeMap<>();
    for (Map.Entry<String, Long> name : names.entrySet())
      ordered.put(name.getValue(), name.getKey());
    return new ArrayList<>(ordered.values());
  }

  public synchronized List<String> unorderedNames() {
    return List.copyOf(names.keySet());
  }

  /** Notes that a claim's bean has been constructed, and what of it a cycle may be given. */
  public void expose(Claim claim, Claim.Exposure exposure) {
    claim.place = places.incrementAndGet();
    claim.exposure = exposure;
  }

  public synchronized boolean isInCreation(String name) {
    Claim claim = claims.get(name);
    return claim != null && claim.bean == null;
  }

  /** Tells whether the calling thread is making a bean. Another thread's can be waited for. */
  public synchronized boolean isInCreationHere(String name) {
    Claim claim = claims.get(name);
    return claim != null && claim.bean == null && claim.owner == Thread.currentThread();
  }

  /**
   * Tells whether a query has to do without a bean that is being made. It waits only in a parallel
   * start, since any other thread may be waiting for the one that asks.
   */
  public synchronized boolean isOutOfReach(String name) {
    Claim claim = claims.get(name);
    if (claim == null || claim.bean != null) return false;
    Thread asking = Thread.currentThread();
    return claim.owner == asking
        || !(claim.owner instanceof StartThread && asking instanceof StartThread);
  }

  /** Returns the assembler's record of the work on a name, or null if there is none. */
  public synchronized @Nullable Object workOn(String name) {
    Claim claim = claims.get(name);
    return claim == null ? null : claim.work;
  }

  /** Returns a finished bean, even one that still waits for the rest of its cycle. */
  public @Nullable Object peek(String name) {
    Object bean = published.get(name);
    if (bean != null) return bean;
    synchronized (this) {
      Claim claim = claims.get(name);
      return claim == null ? published.get(name) : claim.bean;
    }
  }

  /** Adds an object that was made elsewhere. */
  public synchronized void register(String name, Object bean) {
    if (published.containsKey(name) || claims.containsKey(name))
      throw new IllegalStateException("a singleton is already named '" + name + "'");
    publish(name, bean, 0);
  }

  /**
   * Asks for a singleton, waiting if another thread is making it.
   *
   * @param holder the caller's claim whose bean will hold the result
   * @param gaveUpOn the claim of the last {@code CONTESTED} answer, if it could not be advanced
   */
  public synchronized Answer request(
      String name, @Nullable Claim holder, boolean wantsFactory, @Nullable Claim gaveUpOn) {
    boolean interrupted = false;
    Claim announced = null;
    try {
      while (true) {
        Answer answer = tryRequest(name, holder, wantsFactory, gaveUpOn);
        if (answer != null) return answer;
        // If this wait closes a cycle, the other threads get their chance to break it.
        if (announced != claims.get(name)) wake();
        announced = claims.get(name);
        try {
          wait();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      if (!waits.isEmpty()) waits.end();
      if (interrupted) Thread.currentThread().interrupt();
    }
  }

  private @Nullable Answer tryRequest(
      String name, @Nullable Claim holder, boolean wantsFactory, @Nullable Claim gaveUpOn) {
    Object bean = published.get(name);
    if (bean != null) return new Answer(Status.READY, bean);
    Claim claim = claims.get(name);
    if (claim != null) return contend(claim, holder, wantsFactory, gaveUpOn);
    if ((closing > 0 || sealed) && !published.containsKey(ownerOfProduct(name)))
      return new Answer(Status.REFUSED, name);
    claim = new Claim(name);
    claims.put(name, claim);
    return new Answer(Status.CLAIMED, claim);
  }

  /** Answers a request for a bean that is being made, or returns null if the caller must wait. */
  private @Nullable Answer contend(
      Claim claim, @Nullable Claim holder, boolean wantsFactory, @Nullable Claim gaveUpOn) {
    String name = claim.name;
    if (claim.blockers().contains(Thread.currentThread())) {
      if (claim.cleaning) return new Answer(Status.REFUSED, name);
      return claim.bean == null ? new Answer(Status.OWN, claim) : lend(claim, holder);
    }
    // Its thread may never come back, as when it has called System.exit.
    if (closing > 0 || sealed) return new Answer(Status.REFUSED, name);
    Waits.Wait wait = new Waits.Wait(claim, wantsFactory, gaveUpOn);
    waits.begin(wait);
    List<Waits.Wait> cycle = waits.cycleFrom(wait);
    if (cycle.isEmpty()) return null;
    if (wait.couldBorrow()) return lend(claim, holder);
    Waits.Wait last = cycle.get(cycle.size() - 1);
    if (!last.couldBorrow() && last.wanted() != gaveUpOn)
      return new Answer(Status.CONTESTED, last.wanted());
    return Waits.isHopeless(cycle) ? new Answer(Status.HOPELESS, claim) : null;
  }

  private static String ownerOfProduct(String key) {
    return key.startsWith(PRODUCT) ? key.substring(PRODUCT.length()) : key;
  }

  private Answer lend(Claim claim, @Nullable Claim holder) {
    link(holder, claim);
    return claim.bean != null
        ? new Answer(Status.READY, claim.bean)
        : new Answer(Status.BORROWED, claim);
  }

  /** Records that the holder's bean reaches the unpublished bean of another claim. */
  public synchronized void link(@Nullable Claim holder, Claim held) {
    if (holder == null || holder == held || holder.closed || holder.cleaning || held.closed) return;
    if (held.holders.isEmpty()) held.holders = new ArrayList<>(2);
    held.holders.add(holder);
    Claim.Group.join(Claim.Group.of(holder), Claim.Group.of(held));
    wake();
  }

  /** Finishes a claim. Returns false if it is doomed, and the caller must then condemn it. */
  public synchronized boolean complete(Claim claim, Object bean) {
    if (claim.doom != null) return false;
    claim.bean = bean;
    if (claim.group == null) end(claim, true);
    else finishMember(claim.group, claim.owner);
    wake();
    return true;
  }

  private void finishMember(Claim.Group group, Thread owner) {
    group.count(owner, -1);
    if (!group.unfinished.isEmpty()) return;
    for (Claim member : group.members) {
      if (!member.closed && !member.cleaning) end(member, member.doom == null);
    }
  }

  private void end(Claim claim, boolean success) {
    claim.closed = true;
    claims.remove(claim.name, claim);
    if (claims.isEmpty() && !retiredAt.isEmpty()) retiredAt.clear();
    if (success) publish(claim.name, requireNonNull(claim.bean), claim.place);
  }

  private void publish(String name, Object bean, long place) {
    published.put(name, bean);
    String owner = ownerOfProduct(name);
    boolean isProduct = name.startsWith(PRODUCT);
    if (!isProduct) names.put(name, place != 0 ? place : places.incrementAndGet());
    // A factory bean may tell its product's type more exactly once it has made one.
    Object told = isProduct ? published.get(owner) : bean;
    if (listener != null && told != null) listener.changed(owner, told);
    // Last, so that nothing worked out from the listener's old state is kept under the new number.
    revision.incrementAndGet();
  }

  /**
   * Fails a claim and dooms all that hold its bean. Returns it and the finished holders: the caller
   * destroys those and then releases them. Unfinished holders fail by themselves.
   */
  public synchronized List<Claim> condemn(Claim failed) {
    List<Claim> taken = new ArrayList<>();
    Set<Claim> seen = new HashSet<>(List.of(failed));
    for (Deque<Claim> todo = new ArrayDeque<>(seen); !todo.isEmpty(); ) {
      Claim claim = todo.remove();
      if (claim.doom == null)
        claim.doom = "it holds '" + ownerOfProduct(failed.name) + "', which failed";
      if (!claim.closed && !claim.cleaning && (claim == failed || claim.bean != null)) {
        claim.cleaning = true;
        claim.owner = Thread.currentThread();
        taken.add(claim);
      }
      for (Claim holder : claim.holders) {
        if (seen.add(holder)) todo.add(holder);
      }
    }
    return taken;
  }

  /** Frees the names of condemned claims for another try. */
  public synchronized void release(List<Claim> condemned) {
    for (Claim claim : condemned) end(claim, false);
    for (Claim claim : condemned) {
      if (claim.group != null && claim.bean == null) finishMember(claim.group, claim.owner);
    }
    wake();
  }

  /** Returns a moment, for {@link #isStale}. It changes whenever a bean is destroyed. */
  public long now() {
    return retirements;
  }

  /**
   * Tells whether a bean that was asked for at some moment has been destroyed since, or what it
   * holds has.
   */
  synchronized boolean isStale(String name, Object bean, long asked) {
    return retirements != asked && retiredAt.getOrDefault(name, 0L) > asked && peek(name) != bean;
  }

  /**
   * Forgets a singleton and its product. Work that has been begun on them is doomed.
   *
   * @param sparesOwn whether this thread's own unfinished work goes on
   */
  synchronized void retire(String name, boolean sparesOwn) {
    for (String key : List.of(name, productKey(name))) {
      if (published.remove(key) != null) revision.incrementAndGet();
      Claim claim = claims.get(key);
      if (claim == null
          || claim.cleaning
          || (sparesOwn && claim.bean == null && claim.owner == Thread.currentThread())) continue;
      if (claim.doom == null)
        claim.doom = "it, or a bean that it holds, was replaced or destroyed meanwhile";
      if (claim.bean != null) end(claim, false);
    }
    // After the removal, since a thread reads the moment and then the bean without the lock.
    retirements = retirements + 1;
    if (!claims.isEmpty()) retiredAt.put(name, retirements);
    if (names.remove(name) != null && listener != null) listener.changed(name, null);
    wake();
  }

  synchronized void beginClosing() {
    closing++;
    for (Claim claim : claims.values()) {
      if (claim.doom == null) claim.doom = "the factory's singletons were destroyed meanwhile";
    }
    wake();
  }

  synchronized void endClosing() {
    for (String name : unorderedNames()) retire(name, true);
    closing--;
  }

  /** Refuses every new singleton from now on. */
  public synchronized void seal() {
    sealed = true;
    wake();
  }

  public synchronized boolean isSealed() {
    return sealed;
  }

  private void wake() {
    if (!waits.isEmpty()) notifyAll();
  }
}
