package dev.beanpole.io;

import java.io.BufferedInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.MalformedURLException;
import java.net.SocketTimeoutException;
import java.net.URL;
import java.util.List;

/** Reads an HTTP resource in full or not at all. No exception has the URL's credentials. */
final class HttpReads {
  private static final int MOST_REDIRECTS = 20;
  private static final List<Integer> REDIRECTS = List.of(301, 302, 303, 307, 308);

  private HttpReads() {}

  static boolean isHttp(URL url) {
    return url.getProtocol().equals("http") || url.getProtocol().equals("https");
  }

  /** Follows redirects, and returns the connection of the reply that has the file. */
  static HttpURLConnection connect(URL first) throws IOException {
    URL url = first;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      HttpURLConnection http = (HttpURLConnection) Urls.connect(withoutCredentials(url));
      // The JDK would hand over the body of a redirect that it does not follow.
      http.setInstanceFollowRedirects(false);
      Urls.authorize(http, url.getUserInfo() == null && isSameServer(url, first) ? first : url);
      int status = http.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK || status == HttpURLConnection.HTTP_NOT_AUTHORITATIVE)
        return http;
      String location = http.getHeaderField("Location");
      http.disconnect();
      String failure = Urls.show(url) + " answers with the status " + status;
      if (status == HttpURLConnection.HTTP_NOT_FOUND || status == HttpURLConnection.HTTP_GONE)
        throw new FileNotFoundException(failure + ", so it does not exist");
      if (location == null || !REDIRECTS.contains(status)) throw new IOException(failure);
      URL next = new URL(url, location);
      if (!next.getProtocol().equals("https") && !next.getProtocol().equals(url.getProtocol()))
        throw new IOException(
            failure
                + ", and a redirect from "
                + url.getProtocol()
                + " to "
                + next.getProtocol()
                + " is not followed");
      url = next;
    }
    throw new IOException(Urls.show(first) + " redirects more than " + MOST_REDIRECTS + " times");
  }

  private static boolean isSameServer(URL a, URL b) {
    return a.getProtocol().equals(b.getProtocol())
        && a.getHost().equalsIgnoreCase(b.getHost())
        && a.getPort() == b.getPort();
  }

  private static URL withoutCredentials(URL url) throws MalformedURLException {
    return url.getUserInfo() == null
        ? url
        : new URL(url.getProtocol(), url.getHost(), url.getPort(), url.getFile());
  }

  static InputStream open(URL url) throws IOException {
    HttpURLConnection http = connect(url);
    long promised =
        http.getHeaderField("Transfer-Encoding") == null ? http.getContentLengthLong() : -1;
    return new BufferedInputStream(new WholeReply(http.getInputStream(), promised, Urls.show(url)));
  }

  /** An older JDK ends a reply silently where the connection does. */
  private static final class WholeReply extends InputStream {
    private final InputStream in;
    private final long promised;
    private final String name;
    private long count;

    WholeReply(InputStream in, long promised, String name) {
      this.in = in;
      this.promised = promised;
      this.name = name;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read;
      try {
        read = in.read(buffer, offset, length);
      } catch (IOException e) {
        if (e instanceof SocketTimeoutException) throw e;
        // A socket's would count as a server that is not there, which may be ignored.
        throw new IOException(name + " broke off after " + count + " bytes", e);
      }
      if (read < 0 && count < promised)
        throw new IOException(name + " broke off after " + count + " of " + promised + " bytes");
      count += Math.max(0, read);
      return read;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
