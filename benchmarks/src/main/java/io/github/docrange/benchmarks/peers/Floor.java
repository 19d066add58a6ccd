package io.github.docrange.benchmarks.peers;

import io.github.docrange.benchmarks.documents.Documents;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The least that any editor must do: inflate the main part, and deflate it at the default level on one thread. */
public final class Floor {
    private Floor() {}

    public static void copy(Path in, Path out) throws IOException {
        byte[] xml = Documents.part(in, Documents.MAIN_PART);
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(out), 1 << 16))) {
            zip.putNextEntry(new ZipEntry(Documents.MAIN_PART));
            zip.write(xml);
        }
    }
}
