package org.isopath.graph.internal.index;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A map that is made when it is first used. Threads may share it. */
final class LazyMap<K, V> extends AbstractMap<K, V> {
  private final Supplier<Map<K, V>> maker;
  private @Nullable Map<K, V> made;

  LazyMap(Supplier<Map<K, V>> maker) {
    this.maker = maker;
  }

  @Override
  public @Nullable V get(Object key) {
    return map().get(key);
  }

  @Override
  public boolean containsKey(Object key) {
    return map().containsKey(key);
  }

  @Override
  public Set<Map.Entry<K, V>> entrySet() {
    return map().entrySet();
  }

  private synchronized Map<K, V> map() {
    if (made == null) {
      made = maker.get();
    }
    return made;
  }
}
