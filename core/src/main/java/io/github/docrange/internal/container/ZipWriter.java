package io.github.docrange.internal.container;

import io.github.docrange.error.SaveException;
import io.github.docrange.io.ProgressListener.Stage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes entries as a zip. All compressing is done when it is made, so writing is only copying. */
final class ZipWriter {
    /** Every entry's date. No time zone skips this hour. */
    private static final LocalDateTime STAMP = LocalDateTime.of(2000, 2, 1, 12, 0);

    private static final int BUFFER = 64 << 10;

    private record Item(String name, int method, long size, long crc, long rawSize, Supplier<InputStream> raw) {}

    private final List<Item> items = new ArrayList<>();
    private final Work work;

    ZipWriter(List<Entry> entries, Work work) {
        this.work = work;
        Set<String> names = new HashSet<>();
        List<Deflation> deflations = new ArrayList<>();
        List<Runnable> tasks = new ArrayList<>();
        long newBytes = 0;
        for (Entry entry : entries) {
            if (!names.add(entry.name().toLowerCase(Locale.ROOT))) {
                throw new SaveException("Cannot save: two parts are named " + entry.name() + ".");
            }
            if (entry.content() instanceof Chunks chunks) {
                Deflation deflation = new Deflation(chunks);
                deflations.add(deflation);
                tasks.addAll(deflation.tasks());
                newBytes += chunks.size();
            }
        }
        work.run(Stage.COMPRESSING, tasks, (int) (newBytes / Deflation.PIECE));
        int next = 0;
        for (Entry entry : entries) {
            if (entry.content() instanceof Zipped old) {
                items.add(new Item(entry.name(), old.method(), old.size(), old.crc(), old.rawSize(), old::raw));
            } else {
                Deflation made = deflations.get(next++);
                items.add(
                        new Item(entry.name(), ZipEntry.DEFLATED, entry.size(), made.crc(), made.rawSize(), made::raw));
            }
        }
    }

    /** Writes the zip, and leaves the stream open. After a failure nothing more is written, so no part looks whole. */
    void writeTo(OutputStream out) throws IOException {
        long total = 0;
        for (Item item : items) {
            total += item.rawSize();
        }
        // The library turns an instant into the local time that a zip holds, so give it the instant of our local time.
        long time = STAMP.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli();
        Sink sink = new Sink(out, total);
        work.progress(Stage.WRITING, 0, total);
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(sink)) {
            try {
                zip.setUseZip64(Zip64Mode.AsNeeded);
                for (Item item : items) {
                    ZipArchiveEntry header = new ZipArchiveEntry(item.name());
                    header.setMethod(item.method());
                    header.setSize(item.size());
                    header.setCompressedSize(item.rawSize());
                    header.setCrc(item.crc());
                    header.setTime(time);
                    zip.addRawArchiveEntry(header, item.raw().get());
                }
                zip.finish();
                sink.drain();
            } finally {
                sink.disconnect();
            }
        }
        out.flush();
        work.progress(Stage.WRITING, total, total);
    }

    /** Buffers, reports progress, and keeps the library from closing the stream or finishing a zip that failed. */
    private final class Sink extends OutputStream {
        private final byte[] buffer = new byte[BUFFER];
        private final OutputStream out;
        private final long total;
        private boolean connected = true;
        private int filled;
        private long written;

        Sink(OutputStream out, long total) {
            this.out = out;
            this.total = total;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            int done = 0;
            while (connected && done < length) {
                int count = Math.min(length - done, buffer.length - filled);
                System.arraycopy(bytes, offset + done, buffer, filled, count);
                filled += count;
                done += count;
                if (filled == buffer.length) {
                    drain();
                    work.progress(Stage.WRITING, Math.min(written, total), total);
                }
            }
        }

        void drain() throws IOException {
            out.write(buffer, 0, filled);
            written += filled;
            filled = 0;
        }

        void disconnect() {
            connected = false;
        }
    }
}
