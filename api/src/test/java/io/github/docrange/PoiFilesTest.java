package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.error.DocException;
import io.github.docrange.error.OpenException;
import io.github.docrange.notation.Shared;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which files the bridge takes, and what it leaves of them. */
class PoiFilesTest {
    private static Map<String, byte[]> respelt(Fixture fixture, UnaryOperator<String> change) {
        Map<String, byte[]> entries = fixture.entries();
        entries.replaceAll((name, bytes) ->
                change.apply(new String(bytes, StandardCharsets.UTF_8)).getBytes(StandardCharsets.UTF_8));
        return entries;
    }

    @Test
    void untouchedPartsAndOddLinkTargetsStay() {
        String target = "file:///C:\\My files\\a b.docx";
        Map<String, byte[]> entries =
                respelt(Fixture.of("⟦link:one⟧¶two").header("top"), xml -> xml.replace(Fixture.LINK, target));
        Doc doc = Doc.open(Fixture.zip(entries));

        doc.poi()
                .getParagraphs()
                .get(1)
                .createHyperlinkRun("https://example.org/new")
                .setText("new");
        PoiViews.write(doc.poi());

        Saved saved = Saved.of(doc);
        assertThat(saved.xml("word/_rels/document.xml.rels")).contains(target, "https://example.org/new");
        assertThat(saved.entries().keySet()).isEqualTo(entries.keySet());
        assertThat(saved.entries().get("word/header.xml")).isEqualTo(entries.get("word/header.xml"));
    }

    @Test
    void poisZipLimitsDoNotApply() {
        Fixture fixture = Fixture.of("one")
                .entry(
                        "word/zeros.bin",
                        "application/octet-stream",
                        Fixture.REL + "zeros",
                        "rIdZ",
                        new byte[2_000_000]);
        for (int i = 0; i < 1_100; i++) {
            fixture.entry("word/media/p" + i + ".png", "image/png", Fixture.REL + "image", "rIdP" + i, Fixture.png());
        }
        byte[] file = fixture.bytes();
        assertThatThrownBy(() -> PoiViews.read(file)).isInstanceOf(UncheckedIOException.class);

        XWPFDocument poi = Doc.open(file).poi();

        assertThat(poi.getAllPictures()).hasSize(1_100);
        assertThat(Saved.of(PoiViews.write(poi)).entries().get("word/zeros.bin"))
                .hasSize(2_000_000);
        assertThatThrownBy(() -> PoiViews.read(file)).isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void aStrictFileIsRefusedAndStaysUsable() {
        Doc doc = Doc.open(Fixture.zip(respelt(
                Fixture.of("one"),
                xml -> xml.replace(
                        "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
                        "http://purl.oclc.org/ooxml/wordprocessingml/main"))));

        assertThatThrownBy(doc::poi).isInstanceOf(DocException.class).hasMessageContaining("Strict");

        doc.range(0, 3).setText("two");
        assertThat(Saved.of(doc).reopen().body().text()).isEqualTo("two\r");
    }

    @Test
    void aReadOnlyPackageIsRefused(@TempDir Path folder) throws Exception {
        Path file = Files.write(folder.resolve("in.docx"), Fixture.of("one").bytes());
        OPCPackage readOnly = OPCPackage.open(file.toFile(), PackageAccess.READ);
        XWPFDocument poi = new XWPFDocument(readOnly);

        assertThatThrownBy(() -> Doc.of(poi))
                .isInstanceOf(DocException.class)
                .hasMessageContaining("reading and writing");
        readOnly.revert();
    }

    @Test
    void noPoiClassLoadsUntilPoiIsAskedFor() throws Exception {
        List<String> loaded = Collections.synchronizedList(new ArrayList<>());
        List<URL> path = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(java.io.File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        for (String entry : System.getProperty("jdk.module.path", "").split(java.io.File.pathSeparator, -1)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
                    @Override
                    protected Class<?> findClass(String name) throws ClassNotFoundException {
                        loaded.add(name);
                        return super.findClass(name);
                    }
                }) {
            ((Runnable) loader.loadClass(PlainUse.class.getName())
                            .getConstructor()
                            .newInstance())
                    .run();
        }

        assertThat(loaded)
                .contains(Doc.class.getName())
                .noneMatch(name -> name.startsWith("org.apache.poi.") || name.startsWith("org.apache.xmlbeans."));
    }

    /** Edits and saves without a word of POI. */
    public static final class PlainUse implements Runnable {
        @Override
        public void run() {
            Doc doc = Doc.open(Fixture.of("one").bytes());
            doc.transaction(() -> doc.findText("one").bold().replaceWith("two")).toBytes();
        }
    }

    @Test
    void theCorpusLosesNothingToPoiAndShowsEdits() throws IOException {
        List<String> faults = new ArrayList<>();
        int bridged = 0;
        for (Path file : Shared.corpus()) {
            Doc doc;
            try {
                doc = Doc.open(file);
            } catch (OpenException notForUs) {
                continue;
            }
            try {
                if (!doc.document.parts().isStrict()) {
                    check(doc);
                    bridged++;
                }
            } catch (AssertionError | RuntimeException e) {
                faults.add(file.getFileName() + ": " + e);
            }
        }
        assertThat(faults).isEmpty();
        assertThat(bridged).isGreaterThan(150);
    }

    private static void check(Doc doc) {
        Map<String, byte[]> before = Saved.of(doc.toBytes()).entries();
        XWPFDocument poi = doc.poi();
        // A change that is taken back makes the bridge compare the whole body.
        poi.removeBodyElement(poi.getPosOfParagraph(poi.createParagraph()));
        Map<String, byte[]> after = Saved.of(doc.toBytes()).entries();
        assertThat(after.keySet()).isEqualTo(before.keySet());
        assertThat(before.keySet().stream().filter(name -> !Arrays.equals(before.get(name), after.get(name))))
                .as("changed parts")
                .isEmpty();

        doc.findText("the").replaceWith("a\rb");
        assertThat(Doc.open(PoiViews.write(poi)).body().text())
                .isEqualTo(doc.body().text());
        assertThat(Doc.open(Doc.of(poi).toBytes()).body().text())
                .isEqualTo(doc.body().text());
    }
}
