package io.effing.examples.spring;

import io.effing.effie.Effie;
import io.effing.examples.Slideshow;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.Renderer;
import io.effing.fn.Bounds;
import io.effing.fn.LocalFunctions;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Streams a video of the captions in a request, as in {@code /video?text=Hello&text=there}. */
@RestController
class VideoController {
  private final LocalFunctions functions;
  private final Renderer renderer;

  VideoController(LocalFunctions functions, Renderer renderer) {
    this.functions = functions;
    this.renderer = renderer;
  }

  @GetMapping("/video")
  void video(@RequestParam("text") List<String> texts, HttpServletResponse response)
      throws IOException {
    if (texts.isEmpty() || texts.size() > 10) {
      throw new ResponseStatusException(HttpStatus.BAD_REQUEST, "give 1 to 10 texts");
    }
    Slideshow.Props props =
        new Slideshow.Props(
            texts.stream().map(text -> new Slideshow.Slide(text, null, 2)).toList());
    Effie video = new Slideshow().run(props, functions.context(new Bounds(640, 360)));
    response.setContentType("video/mp4");
    renderer.render(
        video,
        response.getOutputStream(),
        RenderOptions.defaults().withDeadline(Duration.ofMinutes(2)));
  }
}
