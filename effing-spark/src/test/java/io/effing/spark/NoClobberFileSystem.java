package io.effing.spark;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.DelegateToFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** The local disk as {@code noclobber:}, which like HDFS will not rename onto a file. */
public final class NoClobberFileSystem extends RawLocalFileSystem {
  @Override
  public URI getUri() {
    return URI.create("noclobber:///");
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    return !pathToFile(to).isFile() && super.rename(from, to);
  }

  /** The base class would make a java.io.File of our URI to look for a link. */
  @Override
  public org.apache.hadoop.fs.FileStatus getFileLinkStatus(Path path) throws IOException {
    File file = pathToFile(path);
    getFileStatus(path); // which throws if it is not there
    return new org.apache.hadoop.fs.FileStatus(file.length(), file.isDirectory(), 1, 1, 0, path);
  }

  /** The same for Hadoop's other interface, which can be told to overwrite. */
  public static final class Context extends DelegateToFileSystem {
    public Context(URI uri, Configuration settings) throws IOException, URISyntaxException {
      super(uri, new NoClobberFileSystem(), settings, "noclobber", false);
    }
  }
}
