package dev.beanpole.spring.internal.view;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.StandardEnvironment;

/**
 * One of our environments as Spring's. The profiles and the property sources are shared, and not
 * copied.
 */
public final class EnvironmentView extends StandardEnvironment {
  private final dev.beanpole.env.ConfigurableEnvironment ours;

  public EnvironmentView(dev.beanpole.env.ConfigurableEnvironment ours) {
    super(new SharedSources(ours.getPropertySources()));
    this.ours = ours;
  }

  @Override
  protected void customizePropertySources(MutablePropertySources sources) {
    // Ours has the system's already.
  }

  @Override
  protected Set<String> doGetActiveProfiles() {
    return new LinkedHashSet<>(List.of(ours.getActiveProfiles()));
  }

  @Override
  protected Set<String> doGetDefaultProfiles() {
    return new LinkedHashSet<>(List.of(ours.getDefaultProfiles()));
  }

  @Override
  public void setActiveProfiles(String... profiles) {
    ours.setActiveProfiles(profiles);
  }

  @Override
  public void addActiveProfile(String profile) {
    ours.addActiveProfile(profile);
  }

  @Override
  public void setDefaultProfiles(String... profiles) {
    ours.setDefaultProfiles(profiles);
  }
}
