package io.github.docrange.internal.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenameTest {
    /** Fails a number of times before it renames "new" over "old". */
    private static final class Failing extends Rename {
        private final IOException failure;
        private final int failures;
        int attempts;

        Failing(Path folder, IOException failure, int failures) throws IOException {
            super(Files.writeString(folder.resolve("new"), "new"), Files.writeString(folder.resolve("old"), "old"));
            this.failure = failure;
            this.failures = failures;
        }

        @Override
        void attempt() throws IOException {
            if (++attempts <= failures) {
                throw failure;
            }
            super.attempt();
        }
    }

    @Test
    void aFileThatIsInUseForAMomentIsReplaced(@TempDir Path folder) throws IOException {
        new Failing(folder, new AccessDeniedException("old"), 2).run();
        assertThat(folder.resolve("old")).hasContent("new");
        new Failing(folder, new FileSystemException("old", null, "used by another process"), 2).run();
        assertThat(folder.resolve("old")).hasContent("new");
    }

    @Test
    void theAttemptsEnd(@TempDir Path folder) throws IOException {
        Failing rename = new Failing(folder, new AccessDeniedException("old"), Integer.MAX_VALUE);
        assertThatThrownBy(rename::run).isInstanceOf(AccessDeniedException.class);
        assertThat(rename.attempts).isEqualTo(Rename.ATTEMPTS);
        assertThat(folder.resolve("old")).hasContent("old");
    }

    @Test
    void anotherFailureIsNotTriedAgain(@TempDir Path folder) throws IOException {
        assertThatThrownBy(new Failing(folder, new NoSuchFileException("new"), 1)::run)
                .isInstanceOf(NoSuchFileException.class);
    }

    @Test
    void anInterruptEndsTheWaitAndStaysSet(@TempDir Path folder) throws IOException {
        Failing rename = new Failing(folder, new AccessDeniedException("old"), 1);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(rename::run).isInstanceOf(AccessDeniedException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
