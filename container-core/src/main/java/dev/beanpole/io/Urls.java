package dev.beanpole.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beanpole.internal.Limit;
import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.internal.text.SlashPaths;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.util.Base64;
import java.util.List;

/** Opens URLs with time-outs, and moves between URLs and files without mangling characters. */
final class Urls {
  private static final String HEX = "0123456789ABCDEF";

  private Urls() {}

  /** Parses leniently, since locations in bean files have raw spaces and wildcards. */
  static URL parse(String text) throws MalformedURLException {
    return new URL(text);
  }

  static boolean isFile(URL url) {
    return url.getProtocol().equals("file");
  }

  static boolean isJar(URL url) {
    return url.getProtocol().equals("jar");
  }

  /** Tells whether reading the URL would reach another machine. */
  static boolean isRemote(URL url) {
    if (isJar(url)) {
      try {
        return isRemote(archiveOf(url));
      } catch (MalformedURLException e) {
        return true;
      }
    }
    if (isFile(url)) {
      boolean share =
          File.separatorChar == '\\'
              && SlashPaths.decode(url.getPath()).replace('\\', '/').startsWith("//");
      return share || (!url.getHost().isEmpty() && !url.getHost().equalsIgnoreCase("localhost"));
    }
    return !url.getHost().isEmpty()
        || List.of("http", "https", "ftp", "mailto").contains(url.getProtocol());
  }

  static URL archiveOf(URL jarUrl) throws MalformedURLException {
    String inner = jarUrl.getFile();
    return parse(inner.contains("!/") ? inner.substring(0, inner.indexOf("!/")) : inner);
  }

  static File toFile(URL url) {
    String host =
        url.getHost().isEmpty() || url.getHost().equalsIgnoreCase("localhost")
            ? ""
            : "//" + url.getHost();
    return new File(
        host + SlashPaths.decode(url.getFile() + (url.getRef() == null ? "" : "#" + url.getRef())));
  }

  static URI toUri(URL url) throws IOException {
    try {
      return new URI(escape(url.toString(), " \"<>\\^`{|}", false));
    } catch (URISyntaxException e) {
      throw new IOException("the URL " + show(url) + " is not a valid URI: " + e.getReason());
    }
  }

  static URLConnection connect(URL url) throws IOException {
    URLConnection connection = url.openConnection();
    connection.setConnectTimeout(Limit.URL_TIMEOUT.get());
    connection.setReadTimeout(Limit.URL_TIMEOUT.get());
    // A cached jar stays open for good, and hides a jar that is replaced on disk.
    connection.setUseCaches(false);
    authorize(connection, url);
    return connection;
  }

  static void authorize(URLConnection connection, URL url) {
    if (url.getUserInfo() != null)
      connection.setRequestProperty(
          "Authorization",
          "Basic "
              + Base64.getEncoder()
                  .encodeToString(SlashPaths.decode(url.getUserInfo()).getBytes(UTF_8)));
  }

  /** Returns the URL for a message. */
  static String show(URL url) {
    return Secrets.maskText(url.toString());
  }

  static InputStream open(URL url) throws IOException {
    if (isFile(url)) return new BufferedInputStream(new FileInputStream(toFile(url)));
    if (HttpReads.isHttp(url)) return HttpReads.open(url);
    return isJar(url) && isRemote(url) ? Jars.openRemoteEntry(url) : connect(url).getInputStream();
  }

  /** Unlike {@link URI#toASCIIString}, this leaves a letter and its combining accent apart. */
  static String of(File file) {
    return escape(file.toURI().toString(), "!", false);
  }

  /** Encodes a file's path for use in a URL. */
  static String encode(String path) {
    return escape(path, " \"<>\\^`{|}#?[]!:", true);
  }

  private static String escape(String text, String unsafe, boolean everyPercent) {
    byte[] in = text.getBytes(UTF_8);
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < in.length; i++) {
      int c = in[i] & 0xFF;
      if (c < 0x20
          || c > 0x7E
          || unsafe.indexOf(c) >= 0
          || (c == '%' && (everyPercent || !SlashPaths.isEscape(in, i)))) {
        out.append('%').append(HEX.charAt(c >> 4)).append(HEX.charAt(c & 15));
      } else {
        out.append((char) c);
      }
    }
    return out.toString();
  }
}
