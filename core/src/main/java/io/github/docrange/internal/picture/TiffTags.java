package io.github.docrange.internal.picture;

import com.drew.imaging.tiff.TiffProcessingException;
import com.drew.imaging.tiff.TiffReader;
import com.drew.lang.ByteArrayReader;
import com.drew.lang.RandomAccessReader;
import com.drew.metadata.Directory;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.tiff.DirectoryTiffHandler;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the size, resolution and orientation from the first directory of a TIFF file, or of an Exif block, which has the
 * same layout. The library's own handler would also parse thumbnails, maker notes, colour profiles and XMP.
 */
final class TiffTags extends DirectoryTiffHandler {
    private static final Set<Integer> WANTED = Set.of(
            ExifIFD0Directory.TAG_IMAGE_WIDTH,
            ExifIFD0Directory.TAG_IMAGE_HEIGHT,
            ExifIFD0Directory.TAG_ORIENTATION,
            ExifIFD0Directory.TAG_X_RESOLUTION,
            ExifIFD0Directory.TAG_Y_RESOLUTION,
            ExifIFD0Directory.TAG_RESOLUTION_UNIT);

    private TiffTags(Directory tags) {
        super(new Metadata(), null);
        pushDirectory(tags);
    }

    /** Gives the tags that can be read from a TIFF header at an offset. A damaged directory gives some or none. */
    static Directory read(byte[] bytes, int offset) {
        Directory tags = new ExifIFD0Directory();
        try {
            new TiffReader().processTiff(new ByteArrayReader(bytes), new TiffTags(tags), offset);
        } catch (IOException | TiffProcessingException | RuntimeException e) {
            tags.addError(e.toString());
        }
        return tags;
    }

    @Override
    public void setTiffMarker(int marker) {}

    @Override
    public boolean tryEnterSubIfd(int tag) {
        return false;
    }

    @Override
    public boolean hasFollowerIfd() {
        return false;
    }

    @Override
    public @Nullable Long tryCustomProcessFormat(int tag, int format, long count) {
        return null;
    }

    /** Claims every tag that is not wanted, so that its value is not decoded. */
    @Override
    public boolean customProcessTag(
            int offset, Set<Integer> visited, int header, RandomAccessReader reader, int tag, int length) {
        return !WANTED.contains(tag);
    }
}
