package io.effing.fn;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.net.URI;

/**
 * Marks a prop of type {@link URI} or {@code String}, or a list or map of them, as a photo,
 * footage, a sound or captions. It takes a URL or a path.
 *
 * <pre>{@code
 * public record Slide(@MediaSource URI photo, @MediaSource URI voice) {}
 * }</pre>
 *
 * <p>A path is resolved from the working directory, and reaches the function as a {@code file} URI,
 * which the canvas, effing-media and compositions all take. A call that names a file is refused
 * unless its host {@linkplain FnRuntime#withLocalFiles() allows} that.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface MediaSource {}
