package io.effing.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/**
 * Lists the functions that are compiled, for {@code FnLoader.services()}. Name it among the
 * compiler's annotation processors; no annotation is needed.
 *
 * <p>A function is listed unless it is abstract or private, or needs arguments or an outer instance
 * to be made.
 */
@SupportedAnnotationTypes("*")
public final class FnProcessor extends AbstractProcessor {
  private static final String FN = "io.effing.fn.Fn";

  /** Among the services, so that tools which join jars merge it; and apart from a file by hand. */
  private static final String LIST = "META-INF/services/io.effing.fn.found";

  private final Set<String> found = new TreeSet<>();

  /** For the compiler. */
  public FnProcessor() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    ElementFilter.typesIn(round.getRootElements()).forEach(this::search);
    if (round.processingOver()) {
      addEarlier();
      write();
    }
    return false;
  }

  private void search(TypeElement type) {
    if (!type.getModifiers().contains(Modifier.PRIVATE)) {
      if (isFunction(type) && canBeMade(type)) {
        found.add(processingEnv.getElementUtils().getBinaryName(type).toString());
      }
      ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::search);
    }
  }

  private boolean isFunction(TypeElement type) {
    Types types = processingEnv.getTypeUtils();
    return type.getQualifiedName().contentEquals(FN)
        || types.directSupertypes(type.asType()).stream()
            .anyMatch(
                parent ->
                    types.asElement(parent) instanceof TypeElement element && isFunction(element));
  }

  private static boolean canBeMade(TypeElement type) {
    return !type.getModifiers().contains(Modifier.ABSTRACT)
        && (!type.getNestingKind().isNested() || type.getModifiers().contains(Modifier.STATIC))
        && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .anyMatch(
                each ->
                    each.getParameters().isEmpty()
                        && !each.getModifiers().contains(Modifier.PRIVATE));
  }

  /** An IDE compiles only what has changed. */
  private void addEarlier() {
    String earlier;
    try {
      earlier =
          processingEnv
              .getFiler()
              .getResource(StandardLocation.CLASS_OUTPUT, "", LIST)
              .getCharContent(true)
              .toString();
    } catch (IOException e) {
      return; // this is the first time
    }
    earlier
        .lines()
        .flatMap(
            name ->
                Stream.ofNullable(
                    processingEnv.getElementUtils().getTypeElement(name.replace('$', '.'))))
        .forEach(this::search);
  }

  private void write() {
    try (OutputStream out =
        processingEnv
            .getFiler()
            .createResource(StandardLocation.CLASS_OUTPUT, "", LIST)
            .openOutputStream()) {
      for (String name : found) {
        out.write((name + "\n").getBytes(UTF_8));
      }
    } catch (IOException e) {
      processingEnv
          .getMessager()
          .printMessage(Diagnostic.Kind.ERROR, "cannot write " + LIST + ": " + e);
    }
  }
}
