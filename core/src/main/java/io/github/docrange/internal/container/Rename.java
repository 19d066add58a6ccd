package io.github.docrange.internal.container;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Renames a file over another, and tries again for a moment if that is denied. On Windows a virus scanner or an indexer
 * often opens a file that was just written, and no rename succeeds until it has closed it.
 */
class Rename {
    /** The pauses double from the first, so all of them add up to 630 milliseconds. */
    static final int ATTEMPTS = 7;

    private static final long FIRST_PAUSE_MILLIS = 10;

    private final Path from;
    private final Path to;

    Rename(Path from, Path to) {
        this.from = from;
        this.to = to;
    }

    final void run() throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                attempt();
                return;
            } catch (FileSystemException e) {
                if (attempt == ATTEMPTS || !mayBeInUse(e) || !pause(FIRST_PAUSE_MILLIS << (attempt - 1))) {
                    throw e;
                }
            }
        }
    }

    /** Makes one attempt. Tests override this to stand in for a file that is in use. */
    void attempt() throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    /** Java reports a file in use as denied access or, for a sharing violation, with no subclass of its own. */
    private static boolean mayBeInUse(FileSystemException e) {
        return e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
    }

    /** Waits, and returns false if the thread was interrupted. */
    private static boolean pause(long millis) {
        try {
            Thread.sleep(millis);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
