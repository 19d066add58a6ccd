package io.github.docrange.internal.picture;

import io.github.docrange.error.DocException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataFormatImpl;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.poifs.filesystem.FileMagic;

/** What the header of an image file says. No pixel is decoded. */
final class ImageFile {
    /** A size in EMU. */
    record Size(double width, double height) {}

    private static final Set<PictureType> SHOWN = EnumSet.of(
            PictureType.PNG,
            PictureType.JPEG,
            PictureType.GIF,
            PictureType.BMP,
            PictureType.TIFF,
            PictureType.EMF,
            PictureType.WMF);
    private static final double EMU_PER_MM = 36_000;
    private static final double EMU_PER_PIXEL_AT_96_DPI = 9_525;

    private ImageFile() {}

    static PictureType type(byte[] bytes) {
        PictureType type = PictureType.valueOf(FileMagic.valueOf(bytes));
        if (!SHOWN.contains(type)) {
            throw new DocException("Cannot insert the picture: its " + bytes.length
                    + " bytes are not a PNG, JPEG, GIF, BMP, TIFF, EMF or WMF file.");
        }
        return type;
    }

    static Size size(byte[] bytes) {
        String advice =
                "Cannot read the size of the " + type(bytes) + " picture: give it one by withSize(width, height).";
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new DocException(advice);
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in);
                return new Size(
                        reader.getWidth(0) * pixel(reader, "HorizontalPixelSize"),
                        reader.getHeight(0) * pixel(reader, "VerticalPixelSize"));
            } finally {
                reader.dispose();
            }
        } catch (IOException e) {
            throw new DocException(advice, e);
        }
    }

    /** Gives a pixel's size in EMU. Like Word, it assumes 96 to the inch if the file names no resolution that can be read. */
    private static double pixel(ImageReader reader, String direction) {
        try {
            IIOMetadata metadata = reader.getImageMetadata(0);
            if (metadata != null
                    && metadata.getAsTree(IIOMetadataFormatImpl.standardMetadataFormatName)
                            instanceof IIOMetadataNode tree
                    && tree.getElementsByTagName(direction).item(0) instanceof IIOMetadataNode size) {
                double millimeters = Double.parseDouble(size.getAttribute("value"));
                return millimeters > 0.001 && millimeters < 3 ? millimeters * EMU_PER_MM : EMU_PER_PIXEL_AT_96_DPI;
            }
            return EMU_PER_PIXEL_AT_96_DPI;
        } catch (IOException | IllegalArgumentException e) {
            return EMU_PER_PIXEL_AT_96_DPI;
        }
    }
}
