package org.isopath.tools.checksamples;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Gives each name a form that is safe in a file name and in a shell command, and that differs from
 * the others even on a file system that ignores case. A name that is safe already is kept.
 */
final class FileNames {
  private static final int MAX_LENGTH = 100;

  private final Map<String, String> forms = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  FileNames(List<String> names) {
    names.stream().filter(name -> cleaned(name).equals(name)).forEach(this::assign);
    names.stream().filter(name -> !cleaned(name).equals(name)).forEach(this::assign);
  }

  String of(String name) {
    return Objects.requireNonNull(forms.get(name));
  }

  private void assign(String name) {
    String form = cleaned(name);
    for (int copy = 2; !taken.add(form.toLowerCase(Locale.ROOT)); copy++) {
      form = cleaned(name) + "_" + copy;
    }
    forms.put(name, form);
  }

  private static String cleaned(String name) {
    String safe = name.replaceAll("[^A-Za-z0-9_.+-]+|^[.+-]", "_");
    return safe.substring(0, Math.min(safe.length(), MAX_LENGTH));
  }
}
