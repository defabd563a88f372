package io.effing.spark;

import io.effing.media.internal.work.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;

/**
 * A folder on any Hadoop file system, in which no file has its name until it is whole. It does what
 * {@link AtomicFile} does, which works on local paths alone.
 */
final class HadoopFolder implements Serializable {
  private static final long serialVersionUID = 1;

  private final String folder;
  private final Broadcast<SerializableConfiguration> settings;

  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The path is resolved here, since executors have other working folders. */
  HadoopFolder(SparkSession spark, Path path) throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    folder = path.getFileSystem(context.hadoopConfiguration()).makeQualified(path).toString();
    settings = context.broadcast(new SerializableConfiguration(context.hadoopConfiguration()));
  }

  Path path(String name) {
    return new Path(folder, name);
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
      // HDFS and object stores will not rename onto a file unless they are told to.
      if (!files.rename(part, path(name))) {
        FileContext.getFileContext(part.toUri(), files.getConf())
            .rename(part, path(name), Options.Rename.OVERWRITE);
      }
    } finally {
      files.delete(part, false);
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
