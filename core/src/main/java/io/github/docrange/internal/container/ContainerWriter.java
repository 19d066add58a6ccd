package io.github.docrange.internal.container;

import io.github.docrange.error.SaveException;
import io.github.docrange.io.OpenOptions;
import io.github.docrange.io.ProgressListener.Stage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Saves entries, in the order given. Without a password the bytes depend only on the entries' names and content. A
 * failure is a {@link SaveException}, and an interrupt is reported as {@link Work} reports it.
 */
public final class ContainerWriter {
    private ContainerWriter() {}

    /** Writes to a stream, flushes it and leaves it open. */
    public static void write(List<Entry> entries, OutputStream out, OpenOptions options, @Nullable String password) {
        Work work = Work.of(options);
        try {
            writeTo(out, entries, work, password);
        } catch (IOException e) {
            work.checkInterrupt(Stage.WRITING);
            throw new SaveException("Cannot save to the stream: " + describe(e) + ".", e);
        }
    }

    /** Writes to a file, which is either replaced whole or left as it was. */
    public static void write(List<Entry> entries, Path path, OpenOptions options, @Nullable String password) {
        Work work = Work.of(options);
        try {
            AtomicFile.write(path, out -> writeTo(out, entries, work, password));
        } catch (NoSuchFileException e) {
            throw new SaveException("Cannot save " + path + ": its folder does not exist.", e);
        } catch (IOException e) {
            work.checkInterrupt(Stage.WRITING);
            throw new SaveException("Cannot save " + path + ": " + describe(e) + ".", e);
        }
    }

    private static void writeTo(OutputStream out, List<Entry> entries, Work work, @Nullable String password)
            throws IOException {
        ZipWriter zip = new ZipWriter(entries, work);
        if (password == null) {
            zip.writeTo(out);
        } else {
            throw new SaveException("Cannot save: encryption is not supported.");
        }
    }

    private static String describe(IOException e) {
        String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
        if (reason != null) {
            return reason;
        }
        return e instanceof AccessDeniedException
                ? "permission is denied, or another program has the file open"
                : e.toString();
    }
}
