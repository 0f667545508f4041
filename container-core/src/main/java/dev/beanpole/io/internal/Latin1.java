package dev.beanpole.io.internal;

import java.util.Iterator;
import java.util.regex.Pattern;

/** Tells Western European text from other encodings that were read as ISO-8859-1. */
final class Latin1 {
  private static final Pattern WORD = Pattern.compile("[A-Za-zÀ-ÖØ-öø-ÿ]++");

  private static final Pattern STRAY =
      Pattern.compile(
          // No text has control characters, but code pages have letters and signs in their place.
          "[\\x80-\\x9F]"
              // UTF-8, in the forms that no accented letter and its punctuation have.
              + "|[Â-Å][\\xA0-\\xBF]|(?:[Æ-ß][\\xA0-\\xBF]){2}|[à-ï](?!\\xA0[«»])[\\xA0-\\xBF]{2}"
              // Where Czech, Turkish and Hungarian letters stand, and the euro of ISO-8859-15.
              + "|ø[áí]|[Úú]è|\\p{L}{2}[þõ](?!\\p{L})|[1-9] ?¤"
              // A sign in the middle of a word, or beside an accented letter.
              + "|\\p{L}[£¥¦¨¬¯±³¶¸¹¼-¿]\\p{L}|[À-ÖØ-öø-ÿ][¢-¨¬¯±¶¸¼-¾]|[¢-¦¨¬¯¶¸¹][À-ÖØ-öø-ÿ]");

  /** One word keeps to the accented letters of one language. */
  private static final Pattern WESTERN =
      Pattern.compile(
          "(?iu)[a-zäöüßéèõ]+|[a-zàâæçéèêëîïôöùûüÿ]+|[a-záéíóúñüàçèïò]+|[a-záéíóúüãõâêôàç]+|[a-zàèéìíîòóùú]+"
              + "|[a-zåäöæøéüòóôêè]+|[a-záðéíóúýþæöø]+");

  private Latin1() {}

  /** Returns the first line that is implausible and no comment, or 0. */
  static int implausibleLine(String text) {
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = lines.next().stripLeading();
      if (line.startsWith("#") || line.startsWith("!")) continue;
      if (STRAY.matcher(line).find()
          || WORD.matcher(line)
              .results()
              .anyMatch(word -> !WESTERN.matcher(word.group()).matches())) return number;
    }
    return 0;
  }
}
