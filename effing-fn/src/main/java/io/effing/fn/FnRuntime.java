package io.effing.fn;

import static java.util.Objects.requireNonNull;

import io.effing.fn.internal.props.FileAccess;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * Joins the functions of a loader to the URLs of a builder.
 *
 * <pre>{@code
 * FnRuntime runtime = FnRuntime.of(FnLoader.services(), FnUrlBuilder.signed(serde, baseUrl));
 * String url = runtime.url(Intro.class, new Intro.Props("Welcome", 72), new Bounds(1080, 1920));
 * }</pre>
 *
 * <p>Instances are immutable and safe to share between threads. Any number may exist; one can be
 * made the {@linkplain #setDefault default} of the process.
 */
public final class FnRuntime {
  private static volatile @Nullable FnRuntime processDefault;

  private final FnLoader loader;
  private final FnUrlBuilder urlBuilder;
  private final FileAccess files;

  private FnRuntime(FnLoader loader, FnUrlBuilder urlBuilder, FileAccess files) {
    this.files = files;
    this.loader = requireNonNull(loader, "loader");
    this.urlBuilder = requireNonNull(urlBuilder, "urlBuilder");
  }

  /** Returns a runtime. */
  public static FnRuntime of(FnLoader loader, FnUrlBuilder urlBuilder) {
    return new FnRuntime(loader, urlBuilder, FileAccess.NONE);
  }

  /**
   * Returns a copy whose calls may name any file in a {@link MediaSource}. Use it only for props
   * that you trust. By default they may name none.
   */
  public FnRuntime withLocalFiles() {
    return new FnRuntime(loader, urlBuilder, new FileAccess(true, null));
  }

  /**
   * Returns a copy whose calls may name the files within a folder. A link that leads out of it is
   * refused.
   */
  public FnRuntime withLocalFiles(Path folder) {
    return new FnRuntime(
        loader, urlBuilder, new FileAccess(true, requireNonNull(folder, "folder")));
  }

  /**
   * Returns the files that the {@link MediaSource}s of a call name. {@link #run} checks them by
   * itself; call this before you run a function directly.
   *
   * @throws InvalidPropsException if one is missing or not allowed
   * @throws NoSuchElementException if there is no such function
   */
  public List<Path> localFiles(FnCall call) {
    return function(call.kind(), call.id()).propsSchema().localFiles(call.copyOfProps(), files);
  }

  /** Sets or replaces the default of the process. Null removes it. */
  public static void setDefault(@Nullable FnRuntime runtime) {
    processDefault = runtime;
  }

  /**
   * Returns the default of the process.
   *
   * @throws IllegalStateException if none has been set
   */
  public static FnRuntime getDefault() {
    FnRuntime runtime = processDefault;
    if (runtime == null) {
      throw new IllegalStateException(
          "there is no default FnRuntime; call FnRuntime.setDefault(FnRuntime.of(loader, urlBuilder)) at start-up");
    }
    return runtime;
  }

  /**
   * Returns a function.
   *
   * @throws NoSuchElementException if there is none; the message lists those there are
   */
  public Fn<?> function(FnKind kind, String id) {
    return loader
        .load(kind, id)
        .orElseThrow(
            () ->
                new NoSuchElementException(
                    "there is no " + kind + " '" + id + "'; " + choices(kind)));
  }

  /** Returns the ids of all functions of a kind. */
  public List<String> functionIds(FnKind kind) {
    return List.copyOf(loader.list(kind));
  }

  /** Tells whether there is such a function. */
  public boolean hasFunction(FnKind kind, String id) {
    return loader.has(kind, id);
  }

  /**
   * Returns the URL of the loader's one function of this class.
   *
   * @throws InvalidPropsException if the props would be refused when the URL is called
   * @throws IllegalArgumentException if the loader has no such function, or several
   */
  public <P> String url(Class<? extends Fn<P>> function, P props, Bounds bounds) {
    Fn<?> found = instanceOf(function);
    FnCall call = FnCall.of(found.kind(), found.id(), props, bounds);
    found.propsSchema().check(call.copyOfProps());
    return urlBuilder.url(call);
  }

  /**
   * Returns the URL of a function by its id, with a record or a map as props. Nothing is checked,
   * so it may be a function that another process serves.
   */
  public String url(FnKind kind, String id, Object props, Bounds bounds) {
    return urlBuilder.url(FnCall.of(kind, id, props, bounds));
  }

  /**
   * Runs a function on this thread. Close the response.
   *
   * @throws FnRequestException if there is no such function, or the props do not fit it
   * @throws Exception whatever the function throws
   */
  public FnResponse run(FnCall call) throws Exception {
    Fn<?> function =
        loader
            .load(call.kind(), call.id())
            .orElseThrow(
                () ->
                    new FnRequestException(
                        404, "No " + call.kind() + " found for id '" + call.id() + "'", null));
    return run(function, call);
  }

  private <P> FnResponse run(Fn<P> function, FnCall call) throws Exception {
    P props;
    try {
      props = function.propsSchema().bind(call.copyOfProps());
      function.propsSchema().localFiles(call.copyOfProps(), files);
    } catch (InvalidPropsException e) {
      throw new FnRequestException(400, String.valueOf(e.getMessage()), e);
    }
    try {
      return respond(function, props, call);
    } catch (FnRequestException e) {
      if (e.deliberate) {
        throw e;
      }
      // It is not about this call, but about one that the function made.
      throw new IllegalStateException(call + " made a call that was refused: " + e.getMessage(), e);
    }
  }

  void checkFile(Path file) {
    files.check(file);
  }

  private <P> FnResponse respond(Fn<P> function, P props, FnCall call) throws Exception {
    FnContext context = FnContext.of(this, call.bounds());
    if (function instanceof ImageFn<P> image) {
      return FnResponse.image(image.run(props, context));
    }
    if (function instanceof FramesFn<P> animation) {
      return FnResponse.annie(new CalledFrames(call, animation.frames(props, context)))
          .withFileName(call.id());
    }
    if (function instanceof AnnieFn<P> annie) {
      return FnResponse.annie(annie.run(props, context)).withFileName(call.id());
    }
    return FnResponse.effie(((EffieFn<P>) function).run(props, context));
  }

  private Fn<?> instanceOf(Class<?> type) {
    List<Fn<?>> found = new ArrayList<>();
    FnKind kind =
        ImageFn.class.isAssignableFrom(type)
            ? FnKind.IMAGE
            : AnnieFn.class.isAssignableFrom(type) ? FnKind.ANNIE : FnKind.EFFIE;
    for (String id : loader.list(kind)) {
      loader.load(kind, id).filter(type::isInstance).ifPresent(found::add);
    }
    if (found.size() > 1) { // a subclass that is registered too is another function
      found.removeIf(function -> function.getClass() != type);
      if (found.size() != 1) {
        throw new IllegalArgumentException(
            "several functions are a " + type.getName() + "; name one by its kind and id");
      }
    }
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          type.getName()
              + " is not loaded; register it, compile it with effing-processor, or name it in META-INF/services/"
              + Fn.class.getName());
    }
    return found.get(0);
  }

  private String choices(FnKind kind) {
    List<String> ids = loader.list(kind);
    return ids.isEmpty()
        ? "no " + kind + " functions are loaded"
        : "the " + kind + " functions are " + String.join(", ", ids);
  }
}
