package dev.beanpole.definition;

/** Keeps further names for names. */
public interface AliasRegistry {
  /** Adds an alias. Throws {@link IllegalStateException} if it would close a circle. */
  void registerAlias(String name, String alias);

  /** Removes an alias. Throws {@link IllegalStateException} if there is none. */
  void removeAlias(String alias);

  boolean isAlias(String name);

  /** Returns the aliases that lead to the name, directly or through others. */
  String[] getAliases(String name);
}
