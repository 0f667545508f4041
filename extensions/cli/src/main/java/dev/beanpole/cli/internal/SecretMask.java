package dev.beanpole.cli.internal;

import dev.beanpole.env.internal.Origin;
import dev.beanpole.env.internal.Origins;
import dev.beanpole.factory.internal.settings.Redactor;
import dev.beanpole.internal.secret.Secrets;
import dev.beanpole.xml.internal.write.Flattener;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Masks the values whose property, argument, map key or placeholder key is named like a secret. */
final class SecretMask implements Flattener.Mask {
  private final Origins origins;
  private final Set<String> secretKeys = new HashSet<>();
  private final Set<String> secretValues = new HashSet<>();

  private final Redactor redactor;

  SecretMask(Origins origins, Redactor redactor) {
    this.redactor = redactor;
    this.origins = origins;
  }

  @Override
  public String apply(String text, Collection<String> under) {
    Origin origin = origins.of(text);
    List<Origin.Part> parts = origin == null ? List.of() : origin.parts();
    // A default belongs to its key, and is as secret as the key's value would be.
    boolean secretDefault =
        origin != null
            && !Secrets.maskText(origin.written()).equals(origin.written())
            && parts.isEmpty();
    boolean secret =
        under.stream().anyMatch(name -> Secrets.isSecretName(name) || secretKeys.contains(name));
    char[] shown = text.toCharArray();
    for (Origin.Part part : parts) {
      String value = text.substring(part.start(), part.end());
      if (secret || part.secret() || secretKeys.contains(part.key())) {
        secretKeys.add(part.key());
        secretValues.add(value);
        Secrets.blank(part.start(), part.end(), shown);
      }
    }
    if (!text.isEmpty()
        && (secret || secretDefault || (text.length() > 5 && secretValues.contains(text))))
      return Secrets.MASK;
    String masked = Secrets.maskText(redactor.mask(Secrets.collapse(new String(shown))));
    // What was data must not become an expression when the result is read.
    return origin != null && !origin.written().contains("#{")
        ? masked.replace("#{", "#{'#'}{")
        : masked;
  }

  @Override
  public String name(String text) {
    return redactor.mask(text);
  }
}
