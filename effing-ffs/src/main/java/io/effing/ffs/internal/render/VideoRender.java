package io.effing.ffs.internal.render;

import io.effing.effie.Effie;
import io.effing.effie.SubtitleTrack;
import io.effing.ffs.internal.encode.Container;
import io.effing.ffs.internal.encode.EncoderSettings;
import io.effing.ffs.internal.encode.PieceEncoder;
import io.effing.ffs.internal.join.Joiner;
import io.effing.ffs.internal.join.PendingPiece;
import io.effing.ffs.internal.join.SubtitleFile;
import io.effing.ffs.internal.plan.Cuts;
import io.effing.ffs.internal.plan.OutputFormat;
import io.effing.ffs.internal.plan.Piece;
import io.effing.ffs.internal.plan.Planner;
import io.effing.ffs.internal.sound.Soundtrack;
import io.effing.media.internal.captions.Cue;
import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.work.Lifetime;
import io.effing.media.internal.work.Task;
import io.effing.media.internal.work.Waits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/**
 * One render, from composition to output: fetch, plan pieces, encode them, and join them with
 * sound.
 *
 * <p>The steps overlap. Sources are fetched in the order in which they are needed, and each piece
 * starts when its own have arrived.
 */
final class VideoRender {
  private final RenderJob job;
  private final Effie effie;
  private final EncoderSettings encoding;
  private final OutputFormat format;

  private final Cuts.Range part;
  private final PieceEncoder encoder;
  private final ProgressMeter progress;

  VideoRender(RenderJob job, Effie effie, EncoderSettings encoding) throws IOException {
    this.job = job;
    this.effie = effie;
    this.encoding = encoding;
    format = job.begin(effie, encoding.keepsAlpha());
    part = job.settings.excerpt().frames(effie.timeline().frameCount(), format.fps());
    encoder = job.encoder();
    progress = new ProgressMeter(job.settings.progress(), part.frames());
    if (encoding.container == Container.WEBM
        && !encoding.keepsAlpha()
        && OutputFormat.isTransparent(effie)) {
      job.warn("what is transparent comes out black, as only the encoder libvpx-vp9 keeps it");
    }
  }

  /** Returns the frames of each piece of a part of a video. */
  static List<Cuts.Range> ranges(
      Effie effie, Cuts.Range part, RenderSettings settings, EncoderSettings encoding) {
    return encoding.container.isOnlySound()
        ? List.of()
        : Cuts.within(
            part,
            Cuts.of(effie.timeline(), effie.segments().size(), settings.separateTransitions()));
  }

  RenderReport toFile(Path file) throws IOException {
    return toFile(() -> startPieces(ranges()), file);
  }

  RenderReport toStream(OutputStream out) throws IOException {
    if (encoding.streams(format)) {
      Future<Path> sound = startSound();
      Task<List<SubtitleFile>> subtitles = startSubtitles(true);
      joiner(startPieces(ranges()))
          .toStream(Waits.await(sound), subtitles.run(), out, job.setup.ffmpeg().processes());
    } else {
      Path file = job.folder.newFile();
      toFile(file);
      Waits.copy(file, out);
      out.flush();
    }
    return job.report(part.frames(), progress.reused());
  }

  /** Encodes one piece, for {@link #join} in this or another process. */
  RenderReport piece(Cuts.Range range, OutputStream out) throws IOException {
    Waits.copy(Waits.await(startPieces(List.of(range)).get(0).file()), out);
    out.flush();
    return job.report(range.frames(), progress.reused());
  }

  RenderReport join(RenderEngine.PieceReader reader, Path file) throws IOException {
    Lifetime.Workers workers = job.lifetime.workers(1);
    List<PendingPiece> pieces = new ArrayList<>();
    for (Cuts.Range range : ranges()) {
      int index = pieces.size();
      Task<Path> copy =
          () -> {
            Path piece = job.folder.newFile();
            try (InputStream in = reader.open(index)) {
              Files.copy(in, piece);
            }
            progress.add(0, range.frames());
            return piece;
          };
      pieces.add(new PendingPiece(workers.start(copy), range.frames()));
    }
    return toFile(() -> pieces, file);
  }

  private RenderReport toFile(Task<List<PendingPiece>> starter, Path file) throws IOException {
    if (encoding.container.isOnlySound()) {
      try (OutputStream out = Files.newOutputStream(file)) {
        Waits.copy(Waits.await(startSound()), out);
      }
      progress.add(part.frames(), 0);
    } else if (encoding.container.isVideo()) {
      Future<Path> sound = startSound();
      Task<List<SubtitleFile>> subtitles = startSubtitles(false);
      joiner(starter.run()).toFile(Waits.await(sound), subtitles.run(), file);
    } else {
      joiner(starter.run()).toAnimatedImage(file);
    }
    return job.report(part.frames(), progress.reused());
  }

  private Joiner joiner(List<PendingPiece> pieces) {
    return new Joiner(job.ffmpeg, job.folder, encoding, format, pieces);
  }

  private Future<Path> startSound() throws IOException {
    Soundtrack soundtrack =
        new Soundtrack(effie, effie.timeline(), format.rate(), part, job.sources, job::warn);
    return job.lifetime.start(
        () ->
            soundtrack.encode(
                encoding, job.settings.loudness(), job.ffmpeg, job.folder, job.outputs));
  }

  private Task<List<SubtitleFile>> startSubtitles(boolean isStreamed) {
    SubtitleFile.Writer writer =
        new SubtitleFile.Writer(
            part.start() / format.fps(), part.end() / format.fps(), encoding.container, isStreamed);
    List<SubtitleTrack> tracks = effie.subtitleTracks();
    List<Future<List<Cue>>> cues =
        IntStream.range(0, tracks.size())
            .mapToObj(
                i ->
                    job.sources.captions(
                        new SourceRef(
                            "/subtitles/" + i + "/source", effie.resolve(tracks.get(i).source()))))
            .toList();
    return () -> {
      List<SubtitleFile> files = new ArrayList<>();
      for (int i = 0; i < tracks.size(); i++) {
        writer
            .write(Waits.await(cues.get(i)), tracks.get(i).language(), job.folder.newFile())
            .ifPresent(files::add);
      }
      return files;
    };
  }

  private List<Cuts.Range> ranges() {
    return ranges(effie, part, job.settings, encoding);
  }

  private List<PendingPiece> startPieces(List<Cuts.Range> ranges) throws IOException {
    Integer cores = job.settings.cores();
    int atOnce =
        Math.min(
            Math.min(job.setup.ffmpeg().processes().max, ranges.size()),
            cores == null ? Integer.MAX_VALUE : cores);
    Lifetime.Workers workers = job.lifetime.workers(atOnce);
    int threads =
        Math.min(
            16,
            cores != null
                ? cores / atOnce
                : (int) Math.ceil(1.5 * Runtime.getRuntime().availableProcessors() / atOnce));
    Planner planner = job.planner(effie, format, job.outputs.lasts());
    List<Task<Path>> tasks = new ArrayList<>();
    for (Cuts.Range range : ranges) {
      SourceLoader.OfPiece sources = job.sources.new OfPiece(tasks.size());
      Task<Piece> plan = planner.plan(range, sources);
      tasks.add(() -> sources.during(() -> obtain(plan.run(), threads)));
    }
    progress.add(0, 0);
    return IntStream.range(0, ranges.size())
        .mapToObj(i -> new PendingPiece(workers.start(tasks.get(i)), ranges.get(i).frames()))
        .toList();
  }

  private Path obtain(Piece piece, int threads) throws IOException {
    Args output = encoding.picture(format);
    ProgressMeter.OfPiece report = progress.new OfPiece(piece.frames());
    Path file =
        job.outputs.obtain(
            List.of(output, piece),
            () -> encoder.toVideo(piece, encoding, output, threads, report),
            piece::isTrueToItsText);
    report.finish();
    return file;
  }
}
