package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.DocException;
import io.github.docrange.format.Length;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Saved;
import io.github.docrange.text.Picture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** The size and the orientation that an image file gives its picture. Every image here is 96 by 48 pixels. */
class PictureFilesTest {
    private static final String AT_96_DPI = "914400x457200";
    private static final int AFTER_PNG_HEADER = 33;

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp", "tiff"})
    void aFileWithNoResolutionHas96PixelsToTheInch(String format) throws IOException {
        assertThat(shown(Picture.of(image(format)))).isEqualTo(AT_96_DPI);
    }

    @ParameterizedTest
    @CsvSource({
        "1,''",
        "2,' flipH'",
        "3,' 10800000'",
        "4,' 10800000 flipH'",
        "5,' 16200000 flipH'",
        "6,' 5400000'",
        "7,' 5400000 flipH'",
        "8,' 16200000'",
        "9,''"
    })
    void aPhotoIsTurnedUpright(int orientation, String transform) throws IOException {
        assertThat(shown(photo(orientation, 96))).isEqualTo(AT_96_DPI + transform);
    }

    @Test
    void aGivenSizeIsThatOfTheUprightPicture() throws IOException {
        assertThat(shown(photo(6, 96).withWidth(Length.emu(1000)))).isEqualTo("2000x1000 5400000");
        assertThat(shown(photo(6, 96).withSize(Length.emu(10), Length.emu(30)))).isEqualTo("30x10 5400000");
        // Upright it is 9.6 inches high, and its width of 4.8 inches fits between the margins.
        assertThat(shown(photo(6, 10))).isEqualTo("8778240x4389120 5400000");
    }

    @Test
    void aTurnedPictureIsValid() throws IOException {
        Doc doc = Doc.create();
        doc.body().insertPicture(photo(5, 300));
        Shared.assertValid(doc.toBytes());
    }

    @Test
    void eachFormatsResolutionCounts() throws IOException {
        assertThat(shown(photo(1, 192))).isEqualTo("457200x228600");

        byte[] jfif = image("jpeg");
        ByteBuffer.wrap(jfif).position(13).put((byte) 1).putShort((short) 48).putShort((short) 96);
        assertThat(shown(Picture.of(jfif))).isEqualTo("1828800x457200");

        byte[] bmp = image("bmp");
        ByteBuffer.wrap(bmp)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(22, -48)
                .putInt(38, 10_000)
                .putInt(42, 10_000);
        assertThat(shown(Picture.of(bmp))).isEqualTo("345600x172800");

        byte[] physical = ByteBuffer.allocate(9)
                .putInt(10_000)
                .putInt(10_000)
                .put((byte) 1)
                .array();
        assertThat(shown(png("pHYs", physical))).isEqualTo("345600x172800");
        assertThat(shown(png("eXIf", exif(8, 192)))).isEqualTo("457200x228600 16200000");
    }

    @ParameterizedTest
    @ValueSource(ints = {0xE2, 0xED, 0xFE})
    void aJpegMayStartWithAnySegment(int marker) throws IOException {
        assertThat(shown(jpeg(marker, latin("a profile, Photoshop's data or a comment"))))
                .isEqualTo(AT_96_DPI);
    }

    @Test
    void damagedExifIsIgnored() throws IOException {
        assertThat(shown(jpeg(0xE1, latin("Exif\0\0MM\0*\177\177\177\177")))).isEqualTo(AT_96_DPI);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif", "bmp", "tiff"})
    void aFileThatIsCutOffHasItsSizeOrIsRefused(String format) throws IOException {
        byte[] whole = image(format);
        Doc doc = Doc.create();
        assertThatThrownBy(() -> doc.body().insertPicture(Picture.of(Arrays.copyOf(whole, 9))))
                .isInstanceOf(DocException.class)
                .hasMessageContaining("cut off or damaged");
        assertThat(doc.body().text()).isEqualTo("\r");
        for (int length = 9; length < Math.min(whole.length, 200); length += 7) {
            try {
                assertThat(shown(Picture.of(Arrays.copyOf(whole, length)))).isEqualTo(AT_96_DPI);
            } catch (DocException e) {
                assertThat(e).hasMessageContaining("cut off or damaged");
            }
        }
    }

    @Test
    void aMetafileNeedsASize() {
        byte[] emf =
                ByteBuffer.allocate(88).put((byte) 1).put(40, latin(" EMF")).array();
        byte[] wmf = ByteBuffer.allocate(40).putInt(0xD7CDC69A).array();
        for (byte[] file : new byte[][] {emf, wmf}) {
            assertThatThrownBy(() -> shown(Picture.of(file))).hasMessageContaining("give it one by withSize");
            assertThat(shown(Picture.of(file).withSize(Length.emu(2), Length.emu(1))))
                    .isEqualTo("2x1");
        }
    }

    /** Inserts a picture, and shows its saved extent, its angle and whether it is mirrored. */
    private static String shown(Picture picture) {
        Doc doc = Doc.create();
        doc.body().insertPicture(picture);
        Saved saved = Saved.of(doc);
        Element extent = saved.elements("word/document.xml", "extent").get(0);
        Element transform = saved.elements("word/document.xml", "xfrm").get(0);
        return extent.getAttribute("cx") + "x" + extent.getAttribute("cy")
                + (transform.hasAttribute("rot") ? " " + transform.getAttribute("rot") : "")
                + (transform.hasAttribute("flipH") ? " flipH" : "");
    }

    private static byte[] image(String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(96, 48, BufferedImage.TYPE_INT_RGB), format, bytes);
        return bytes.toByteArray();
    }

    private static Picture photo(int orientation, int dpi) throws IOException {
        return jpeg(0xE1, spliced(exif(orientation, dpi), 0, latin("Exif\0\0")));
    }

    /** Makes a TIFF directory with the orientation and both resolutions, which share one value. */
    private static byte[] exif(int orientation, int dpi) {
        ByteBuffer tiff = ByteBuffer.allocate(58).put(latin("MM\0*")).putInt(8).putShort((short) 3);
        tiff.putInt(0x0112_0003).putInt(1).putInt(orientation << 16);
        tiff.putInt(0x011A_0005).putInt(1).putInt(50);
        tiff.putInt(0x011B_0005).putInt(1).putInt(50);
        return tiff.putInt(0).putInt(dpi).putInt(1).array();
    }

    /** Makes a JPEG that starts with a segment. */
    private static Picture jpeg(int marker, byte[] content) throws IOException {
        ByteBuffer segment =
                ByteBuffer.allocate(4 + content.length).put((byte) 0xFF).put((byte) marker);
        return Picture.of(spliced(
                image("jpeg"),
                2,
                segment.putShort((short) (2 + content.length)).put(content).array()));
    }

    private static Picture png(String type, byte[] content) throws IOException {
        ByteBuffer chunk = ByteBuffer.allocate(12 + content.length)
                .putInt(content.length)
                .put(latin(type))
                .put(content);
        return Picture.of(spliced(image("png"), AFTER_PNG_HEADER, chunk.array()));
    }

    private static byte[] spliced(byte[] file, int at, byte[] added) {
        return ByteBuffer.allocate(file.length + added.length)
                .put(file, 0, at)
                .put(added)
                .put(file, at, file.length - at)
                .array();
    }

    private static byte[] latin(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
