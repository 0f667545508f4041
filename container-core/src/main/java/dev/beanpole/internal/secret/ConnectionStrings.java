package dev.beanpole.internal.secret;

/** Finds the passwords inside a text: in URLs, connection strings and placeholders' defaults. */
@SuppressWarnings("ArrayRecordComponent")
record ConnectionStrings(String text, int from, int to, char[] chars) {
  /** Blanks, in the characters, the passwords that a part of the text has. */
  static void blank(String text, int from, int to, char[] chars) {
    ConnectionStrings strings = new ConnectionStrings(text, from, to, chars);
    int urlEnd = from;
    for (int i = from; i < to; i++) {
      char c = text.charAt(i);
      if (c != '=' && c != ':') continue;
      String word = Secrets.wordBefore(text, from, strings.beforeQuote(i));
      if (Secrets.isSecretName(word) && !text.startsWith("://", i)) i = strings.pair(i, word);
      else if (i >= urlEnd && (text.startsWith("://", i) || (c == ':' && word.equals("jdbc"))))
        urlEnd = strings.url(i);
    }
  }

  private int beforeQuote(int at) {
    return at > from && text.charAt(at - 1) == '"' ? at - 1 : at;
  }

  /** Blanks the value of {@code password=...} and its like, and returns where that ends. */
  private int pair(int separator, String key) {
    int start = separator + 1;
    int keyStart = Math.max(from, separator - key.length());
    boolean colon = text.charAt(separator) == ':';
    boolean isDefault =
        colon && text.startsWith("{", keyStart - 1) && beforeQuote(separator) == separator;
    // After any other colon, a word such as "password" is part of a sentence.
    if (colon && !isDefault && beforeQuote(separator) == separator && !startsLine(keyStart))
      return separator;
    int end = isDefault ? find("}\n", start) : valueEnd(start);
    Secrets.blankValue(text, start, end, true, chars);
    return end;
  }

  private boolean startsLine(int at) {
    int start = at;
    while (start > from && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t'))
      start--;
    return start == from || text.charAt(start - 1) == '\n';
  }

  private int valueEnd(int start) {
    int at = start;
    while (at < to && text.charAt(at) == ' ') at++;
    if (at < to && "{\"'".indexOf(text.charAt(at)) >= 0) {
      char close = text.charAt(at) == '{' ? '}' : text.charAt(at);
      // A doubled one stands for itself.
      for (at = find(close + "\n", at + 1);
          at + 1 < to && text.charAt(at) == close && text.charAt(at + 1) == close; )
        at = find(close + "\n", at + 2);
    }
    // A separator that no other key follows is part of the password.
    for (at = find(";&\n", at);
        at < to
            && text.charAt(at) != '\n'
            && !startsPair(text.startsWith("&amp;", at) ? at + 5 : at + 1); )
      at = find(";&\n", at + 1);
    return at;
  }

  private boolean startsPair(int start) {
    int at = start;
    while (at < to
        && (Character.isLetterOrDigit(text.charAt(at)) || "._- ".indexOf(text.charAt(at)) >= 0))
      at++;
    return start >= to || (at < to && at > start && text.charAt(at) == '=');
  }

  /**
   * Blanks the password of {@code //user:password@host} or {@code user/password@host}, and returns
   * the URL's end.
   */
  private int url(int colon) {
    int end = find(" \n", colon);
    int host = end - 1;
    while (host > colon && text.charAt(host) != '@') host--;
    int slash = find("/@", colon);
    if (slash >= host) return end;
    if (!text.startsWith("//", slash)) {
      Secrets.blank(slash + 1, host, chars);
      return end;
    }
    int separator = find(":/", slash + 2);
    if (separator >= host || text.charAt(separator) != ':') return separator;
    int path = find("/", separator);
    boolean port =
        path < find("@", separator)
            && text.substring(separator + 1, find("/;?,", separator))
                .chars()
                .allMatch(Character::isDigit);
    if (port) return path;
    Secrets.blank(separator + 1, host, chars);
    return end;
  }

  private int find(String any, int start) {
    int at = start;
    while (at < to && any.indexOf(text.charAt(at)) < 0) at++;
    return Math.min(at, to);
  }
}
