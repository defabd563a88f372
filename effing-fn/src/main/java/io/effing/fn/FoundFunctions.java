package io.effing.fn;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;

/** Reads the lists that effing-processor writes. */
final class FoundFunctions {
  private static final String LIST = "META-INF/services/io.effing.fn.found";

  private FoundFunctions() {}

  static List<Class<?>> classes(ClassLoader loader) {
    List<Class<?>> classes = new ArrayList<>();
    try {
      for (URL list : Collections.list(loader.getResources(LIST))) {
        URLConnection file = list.openConnection();
        file.setUseCaches(false); // or a jar would stay open
        try (InputStream in = file.getInputStream()) {
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .forEach(name -> find(name, loader).ifPresent(classes::add));
        }
      }
    } catch (IOException e) {
      throw new ServiceConfigurationError("cannot read " + LIST, e);
    }
    return classes;
  }

  static Fn<?> make(Class<?> type) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return (Fn<?>) constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new ServiceConfigurationError(
          type.getName() + " could not be made",
          e instanceof InvocationTargetException ? e.getCause() : e);
    }
  }

  /** An IDE deletes a class without compiling anything, and so leaves it in the list. */
  private static Optional<Class<?>> find(String name, ClassLoader loader) {
    try {
      return Optional.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }
}
