package io.effing.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.UUID;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;

/** A folder on any Hadoop file system, in which no file has its name until it is whole. */
final class Store implements Serializable {
  private static final long serialVersionUID = 1;

  private final String folder;
  private final Broadcast<SerializableConfiguration> settings;

  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** The path is resolved here, since executors have other working folders. */
  Store(SparkSession spark, Path path) throws IOException {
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
    Path part = path(".effing-" + UUID.randomUUID() + ".part");
    try {
      try (OutputStream out = files.create(part)) {
        content.writeTo(out);
      }
      // HDFS and object stores will not rename onto a file.
      for (int tries = 0; !files.rename(part, path(name)); tries++) {
        if (tries == 3) {
          throw new IOException("cannot give " + path(name) + " its name");
        }
        files.delete(path(name), false);
      }
    } finally {
      files.delete(part, false);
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
