package io.github.docrange.internal.container;

import io.github.docrange.error.OpenException.Reason;
import io.github.docrange.io.OpenOptions;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A document's file as a list of entries. It holds a private copy of the file and no handle. Each way to read one
 * throws {@link io.github.docrange.error.OpenException} for input that it refuses.
 */
public final class Container {
    private final String source;
    private final List<Entry> entries;
    private final @Nullable String password;

    private Container(Input source, List<Entry> entries, @Nullable String password) {
        this.source = source.name();
        this.entries = List.copyOf(entries);
        this.password = password;
    }

    /** Reads a file. */
    public static Container read(Path path, OpenOptions options) {
        Input source = new Input(path.toString(), options);
        return parse(source, String.valueOf(path.getFileName()), Loader.load(source, path));
    }

    /** Reads a stream to its end, and leaves it open. */
    public static Container read(InputStream in, OpenOptions options) {
        Input source = new Input("the stream", options);
        return parse(source, "", Loader.load(source, in));
    }

    /** Reads a copy of an array. */
    public static Container read(byte[] bytes, OpenOptions options) {
        Input source = new Input("the byte array", options);
        return parse(source, "", Loader.load(source, bytes));
    }

    private static Container parse(Input source, String fileName, byte[] file) {
        try {
            if (ZipReader.isZip(file)) {
                return new Container(source, unzip(source, file), null);
            }
            if (CompoundFile.isCompound(file)) {
                List<Entry> entries = unzip(source, Encryption.decrypt(source, file));
                return new Container(
                        source, entries, source.options().password().orElseThrow());
            }
            ForeignFormats.refuseLockFile(source, fileName, file);
            if (file.length == 0) {
                throw source.refuse(Reason.EMPTY, "the file is empty (0 bytes).");
            }
            String head = ForeignFormats.head(file);
            if (head.startsWith("<") && head.contains(FlatOpc.NAMESPACE)) {
                return new Container(source, new FlatOpcReader(source, file).entries(), null);
            }
            throw ForeignFormats.refusal(source, file);
        } catch (OutOfMemoryError e) {
            // All that was made of the file is garbage by now.
            throw source.tooLargeForHeap("the file", e);
        }
    }

    private static List<Entry> unzip(Input source, byte[] file) {
        List<Entry> entries = new ZipReader(source, file).entries();
        ForeignFormats.requirePackage(source, entries);
        return entries;
    }

    /** Gives a name for messages, to follow "Cannot open": the path, "the stream" or "the byte array". */
    public String source() {
        return source;
    }

    /** Gives the entries in the order of the file, without directories. No two names differ only in letter case. */
    public List<Entry> entries() {
        return entries;
    }

    /** Gives the password that opened the file, or null if it was not encrypted. */
    public @Nullable String password() {
        return password;
    }
}
