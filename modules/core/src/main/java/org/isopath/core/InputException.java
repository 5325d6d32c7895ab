package org.isopath.core;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;

/**
 * A fault in the data or its storage, which ends a tool with exit status 1. The message is the one
 * line that the user sees: file, line or record, cause, remedy.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A fault of a whole file. */
  public static InputException in(Path file, String problem) {
    return new InputException(file + ": " + problem);
  }

  /** A fault on one line of a file; the first line is 1. */
  public static InputException at(Path file, long line, String problem) {
    return new InputException(file + ", line " + line + ": " + problem);
  }

  public static InputException cannotRead(Path file, IOException cause) {
    return new InputException(file + ": cannot read: " + reason(cause), cause);
  }

  public static InputException cannotWrite(Path file, IOException cause) {
    return new InputException(file + ": cannot write: " + reason(cause), cause);
  }

  private static String reason(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return "no such file; check the path";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (cause instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is a file where a folder is needed";
    }
    if (cause instanceof EOFException) {
      return "the file is truncated; copy or make it again";
    }
    if (cause instanceof ZipException) {
      return "the compressed data is corrupt (" + cause.getMessage() + "); copy or make it again";
    }
    String reason =
        cause instanceof FileSystemException failed ? failed.getReason() : cause.getMessage();
    if (reason == null) {
      return cause.toString();
    }
    return reason.contains("No space left") || reason.contains("quota")
        ? "the disk is full (" + reason + "); free some space or choose another --prefix"
        : reason;
  }
}
