package io.effing.spark;

import io.effing.media.internal.work.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import scala.jdk.javaapi.CollectionConverters;

/**
 * A folder on any Hadoop file system, in which no file has its name until it is whole. It does what
 * {@link AtomicFile} does, which works on local paths alone.
 */
final class HadoopFolder implements Serializable {
  private static final long serialVersionUID = 1;

  /** Another attempt may take a name between our delete and our rename. */
  private static final int MOST_TRIES = 5;

  private final String folder;
  private final Broadcast<SerializableConfiguration> settings;

  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The path is resolved here, since executors have other working folders. */
  HadoopFolder(SparkSession spark, Path path) throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    // As in Spark's own readers, the session's settings lie over those of the context.
    Configuration hadoop = new Configuration(context.hadoopConfiguration());
    CollectionConverters.asJava(spark.conf().getAll()).forEach(hadoop::set);
    folder = path.getFileSystem(hadoop).makeQualified(path).toString();
    settings = context.broadcast(new SerializableConfiguration(hadoop));
  }

  Path path(String name) {
    return new Path(folder + "/" + name); // by itself, a name with a colon would be taken for a URL
  }

  boolean has(String name) throws IOException {
    return files().exists(path(name));
  }

  InputStream open(String name) throws IOException {
    return files().open(path(name));
  }

  /** Any number of attempts may write one name at once: each has a part of its own. */
  void write(String name, Content content) throws IOException {
    FileSystem files = files();
    Path part = path(AtomicFile.newPartName());
    try {
      try (OutputStream out = files.create(part)) {
        content.writeTo(out);
      }
      checkNotFolder(name);
      replace(files, part, path(name));
    } finally {
      files.delete(part, false);
    }
  }

  /** HDFS will not rename onto a file unless it is told to, and S3 will not at all. */
  private static void replace(FileSystem files, Path part, Path target) throws IOException {
    for (int tries = 1; ; tries++) {
      try {
        if (!files.rename(part, target)) {
          FileContext.getFileContext(part.toUri(), files.getConf())
              .rename(part, target, Options.Rename.OVERWRITE);
        }
        return;
      } catch (FileAlreadyExistsException | UnsupportedFileSystemException e) {
        if (tries == MOST_TRIES) {
          throw e;
        }
        files.delete(target, false);
      }
    }
  }

  /** A rename would move the file into it. */
  void checkNotFolder(String name) throws IOException {
    if (has(name) && files().getFileStatus(path(name)).isDirectory()) {
      throw new IOException("cannot write " + path(name) + ": it is a folder");
    }
  }

  void deleteAll() throws IOException {
    files().delete(new Path(folder), true);
  }

  /** On a local disk, a checksum file beside each would be renamed in a second step. */
  private FileSystem files() throws IOException {
    FileSystem files = new Path(folder).getFileSystem(settings.value().value());
    return files instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : files;
  }
}
