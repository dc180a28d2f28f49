package dev.lamina.internal.read;

import dev.lamina.diagnostic.Diagnostic;
import dev.lamina.internal.secret.text.Credentials;
import dev.lamina.internal.text.Escapes;
import dev.lamina.internal.tree.Bounds;
import dev.lamina.internal.tree.DiagnosticCode;
import dev.lamina.source.SourceInfo;
import dev.lamina.source.SourceInfo.FileSpan;
import dev.lamina.source.SourceInfo.Provenance;
import dev.lamina.source.SourceText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Locale;

/** What can go wrong between a path and its text. */
public final class FileMessages {
  private FileMessages() {}

  public static Diagnostic unreadable(Content content, IOException cause) {
    String name = content.name();
    Path file = content.file();
    if (file == null) {
      return unreadable(name, reason(cause));
    }
    if (Files.isDirectory(file)) {
      return unreadable(name, "it is a folder, not a file");
    }
    if (!(cause instanceof NoSuchFileException)) {
      return unreadable(name, reason(cause));
    }
    if (Files.isSymbolicLink(file)) {
      return unreadable(name, "it is a link to a file that does not exist");
    }
    Diagnostic missing =
        DiagnosticCode.FILE_NOT_FOUND.error(
            "the file " + Escapes.visible(name) + " does not exist", whole(name));
    return file.isAbsolute()
        ? missing
        : missing.withDetail("looked for " + Escapes.visible(file.toAbsolutePath().toString()));
  }

  public static Diagnostic unwritable(Path file, IOException cause) {
    String reason =
        cause instanceof NoSuchFileException ? "its folder does not exist" : reason(cause);
    return DiagnosticCode.UNWRITABLE_FILE.error(
        Escapes.visible("cannot write " + file + ": " + reason), whole(file.toString()));
  }

  public static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    } else if (cause instanceof NotDirectoryException) {
      return "it is a file, not a folder";
    } else if (cause instanceof FileSystemLoopException) {
      return "it is a link to a folder that holds it";
    } else if (cause instanceof NoSuchFileException) {
      return "it does not exist";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return reason == null ? "input or output failed" : reason;
  }

  public static Diagnostic unreadable(String name, String reason) {
    return DiagnosticCode.UNREADABLE_FILE.error(
        Escapes.visible("cannot read " + name + ": " + reason), whole(name));
  }

  static Diagnostic tooLarge(String name, long maxBytes) {
    long mebibyte = 1 << 20;
    String size =
        maxBytes > 0 && maxBytes % mebibyte == 0
            ? maxBytes / mebibyte + " MiB"
            : maxBytes + " bytes";
    boolean notebook = name.toLowerCase(Locale.ROOT).endsWith(".ipynb");
    return Bounds.exceeded(
        Escapes.visible(name) + " is larger than the size limit of " + size,
        notebook ? "withMaxNotebookBytes" : "withMaxFileBytes",
        whole(name));
  }

  static Diagnostic notebookTooLarge(String name, long maxBytes) {
    return Bounds.exceeded(
        "the notebook is larger than " + maxBytes + " bytes", "withMaxNotebookBytes", whole(name));
  }

  static Diagnostic largeNotebookNotUtf8(String name) {
    return DiagnosticCode.ENCODING.error("a notebook of this size has to be in UTF-8", whole(name));
  }

  static Diagnostic unknownFormat(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    Diagnostic unknown =
        DiagnosticCode.UNKNOWN_FORMAT.error(
            "the name of " + name + " does not tell its format", whole(name));
    return lower.endsWith(".conf") || lower.endsWith(".hocon")
        ? unknown
            .withDetail("to read it as HOCON, add the dependency dev.lamina:lamina-hocon")
            .withDetail("otherwise, end it in .yaml, .toml, .json, .properties or .env")
        : unknown.withDetail("end it in .yaml, .toml, .json, .properties or .env");
  }

  static Diagnostic notUtf8(SourceText text, int offset) {
    return DiagnosticCode.ENCODING
        .warning("the file is not UTF-8, so it is read as Windows-1252", charAt(text, offset))
        .withDetail("save the file as UTF-8");
  }

  static Diagnostic strayByte(SourceText text, int offset) {
    return DiagnosticCode.ENCODING
        .warning(
            "this byte is not UTF-8, unlike the rest, so it and any like it are read as Windows-1252",
            charAt(text, offset))
        .withDetail("type the character again, and save the file as UTF-8");
  }

  static Diagnostic undecodable(SourceText text, int offset, Charset charset) {
    String message =
        charset.name().startsWith("UTF")
            ? "the file starts as " + charset.name() + ", but the bytes here are not valid in it"
            : "the file is neither UTF-8 nor Windows-1252 text";
    return DiagnosticCode.ENCODING
        .error(message, charAt(text, offset))
        .withDetail("save the file as UTF-8");
  }

  public static Diagnostic unencodable(SourceText text, int offset, Charset charset) {
    return DiagnosticCode.ENCODING
        .error(
            "this cannot be saved in the file's encoding, " + charset.name(), charAt(text, offset))
        .withDetail("save the file as UTF-8");
  }

  private static SourceInfo charAt(SourceText text, int offset) {
    int length = text.text().length();
    return new FileSpan(text, Math.min(offset, length), Math.min(offset + 1, length));
  }

  /** A file or folder as a whole. */
  public static SourceInfo whole(String name) {
    return new Provenance(Provenance.Kind.FILE, name);
  }

  static Diagnostic notText(SourceInfo file) {
    return DiagnosticCode.ENCODING
        .error(file + " is not text", file)
        .withDetail("give the app this file's path as a value instead");
  }

  /** A reader or source of the app's own has thrown. */
  public static Diagnostic failed(String what, SourceInfo source, Throwable thrown) {
    String reason =
        thrown.getMessage() == null ? thrown.getClass().getSimpleName() : thrown.getMessage();
    return DiagnosticCode.SOURCE_FAILED.error(
        "cannot read " + what + ": " + Credentials.mask(reason), source);
  }
}
