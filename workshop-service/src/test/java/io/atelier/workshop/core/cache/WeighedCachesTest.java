package io.atelier.workshop.core.cache;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.benmanes.caffeine.cache.Cache;
import io.quarkus.runtime.annotations.RegisterForReflection;
import java.lang.reflect.Field;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WeighedCachesTest {
  private final Cache<Integer, String> cache = WeighedCaches.of(100, (key, text) -> text.length());

  @Test
  void itHoldsNoMoreThanItsBytes() {
    IntStream.range(0, 50).forEach(key -> cache.put(key, "x".repeat(30)));

    assertThat(cache.asMap()).hasSize(3);
  }

  @Test
  void theClassesThatCaffeineLoadsByNameAreThoseRegisteredForANativeImage()
      throws ReflectiveOperationException {
    Class<?> map = cache.asMap().getClass();
    Field nodes =
        Class.forName(map.getPackageName() + ".BoundedLocalCache").getDeclaredField("nodeFactory");
    nodes.setAccessible(true);

    assertThat(WeighedCaches.class.getAnnotation(RegisterForReflection.class).classNames())
        .containsExactly(map.getName(), nodes.get(cache.asMap()).getClass().getName());
  }
}
