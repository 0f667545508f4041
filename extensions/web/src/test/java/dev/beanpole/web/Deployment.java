package dev.beanpole.web;

import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.session.StandardManager;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.scan.StandardJarScanner;
import org.eclipse.jetty.ee11.webapp.WebAppContext;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.session.DefaultSessionCache;
import org.eclipse.jetty.session.FileSessionDataStore;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/**
 * A web application in a real container on loopback. Its sessions are stored in the work folder.
 */
final class Deployment implements AutoCloseable {
  enum Kind {
    JETTY,
    TOMCAT
  }

  /** A client with cookies of its own. */
  static final class Browser {
    private static final HttpClient CLIENT =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private volatile String cookie = "none=none";

    String get(Deployment site, String path) throws IOException, InterruptedException {
      HttpResponse<String> response =
          CLIENT.send(
              HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + site.port + "/shop" + path))
                  .header("Cookie", cookie)
                  .timeout(Duration.ofSeconds(60))
                  .build(),
              HttpResponse.BodyHandlers.ofString());
      response.headers().firstValue("Set-Cookie").ifPresent(set -> cookie = set.split(";", 2)[0]);
      return response.statusCode() == 200 ? response.body() : "status " + response.statusCode();
    }
  }

  /** How often a container's thread went back to its pool with a request still bound. */
  final AtomicInteger leftBound = new AtomicInteger();

  ServletContext servlets;

  private int port;
  private AutoCloseable stop;

  Deployment(Kind kind, Path application, Path work) throws Exception {
    if (kind == Kind.JETTY) jetty(application, work);
    else tomcat(application, work);
  }

  /** Gives the application its own copies of the jars or folders that these classes come from. */
  static void addLibraries(Path application, Class<?>... classes) throws Exception {
    Path lib = Files.createDirectories(application.resolve("WEB-INF/lib"));
    for (Class<?> type : classes) {
      Path source = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
      Path jar = lib.resolve(type.getSimpleName() + ".jar");
      if (Files.isDirectory(source)) pack(source, jar);
      else Files.copy(source, jar);
    }
    pack(
        Path.of(Shop.class.getProtectionDomain().getCodeSource().getLocation().toURI()),
        lib.resolve("shop.jar"));
  }

  static Path pack(Path folder, Path archive) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive));
        Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.skip(1).toList()) {
        zip.putNextEntry(
            new ZipEntry(
                folder.relativize(file).toString().replace('\\', '/')
                    + (Files.isDirectory(file) ? "/" : "")));
        if (Files.isRegularFile(file)) Files.copy(file, zip);
      }
    }
    return archive;
  }

  private void noteBinding() {
    if (RequestContextHolder.getRequestAttributes() != null) leftBound.incrementAndGet();
  }

  private void jetty(Path application, Path work) throws Exception {
    Server server =
        new Server(
            new QueuedThreadPool(24, 4) {
              @Override
              protected void runJob(Runnable job) {
                super.runJob(job);
                noteBinding();
              }
            });
    ServerConnector connector = new ServerConnector(server, 1, 1);
    connector.setHost("127.0.0.1");
    server.addConnector(connector);
    WebAppContext app = new WebAppContext(application.toString(), "/shop");
    app.setExtractWAR(false);
    app.setThrowUnavailableOnStartupException(true);
    app.setTempDirectory(work.resolve("jetty").toFile());
    DefaultSessionCache cache = new DefaultSessionCache(app.getSessionHandler());
    FileSessionDataStore store = new FileSessionDataStore();
    store.setStoreDir(work.resolve("sessions").toFile());
    cache.setSessionDataStore(store);
    app.getSessionHandler().setSessionCache(cache);
    server.setHandler(app);
    stop =
        () -> {
          server.stop();
          server.destroy();
        };
    try {
      server.start();
    } catch (Exception e) {
      close();
      throw e;
    }
    port = connector.getLocalPort();
    servlets = app.getServletContext();
  }

  private void tomcat(Path application, Path work) throws Exception {
    // Tomcat sets its own loggers' levels, and would print each request that fails on purpose.
    for (Handler console : Logger.getLogger("").getHandlers()) console.setLevel(Level.OFF);
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(work.toString());
    tomcat.setPort(0);
    tomcat.setAddDefaultWebXmlToWebapp(false);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(16, 16, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>()) {
          @Override
          protected void afterExecute(Runnable job, Throwable thrown) {
            noteBinding();
          }
        };
    tomcat.getConnector().getProtocolHandler().setExecutor(pool);
    StandardContext app = (StandardContext) tomcat.addWebapp("/shop", application.toString());
    app.setUnpackWAR(false);
    app.setParentClassLoader(Deployment.class.getClassLoader());
    ((StandardJarScanner) app.getJarScanner()).setScanClassPath(false);
    StandardManager sessions = new StandardManager();
    sessions.setPathname(work.resolve("sessions.ser").toString());
    app.setManager(sessions);
    stop =
        () -> {
          tomcat.stop();
          tomcat.destroy();
          pool.shutdown();
          pool.awaitTermination(1, TimeUnit.MINUTES);
        };
    servlets = app.getServletContext();
    tomcat.start();
    if (!app.getState().isAvailable()) {
      close();
      throw new IllegalStateException("the deployment failed");
    }
    port = tomcat.getConnector().getLocalPort();
    servlets = app.getServletContext();
  }

  @Override
  public void close() {
    try {
      stop.close();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
