package io.github.docrange.benchmarks;

import io.github.docrange.Doc;
import io.github.docrange.Template;
import io.github.docrange.benchmarks.documents.Documents;
import io.github.docrange.benchmarks.documents.Prose;
import io.github.docrange.benchmarks.documents.Sizes;
import io.github.docrange.benchmarks.documents.Texts;
import io.github.docrange.benchmarks.peers.PoiTl;
import io.github.docrange.format.Length;
import io.github.docrange.table.TableStyle;
import io.github.docrange.text.Picture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * Makes the bytes of an invoice with a logo, a table of items, and two conditional clauses of which one is shown. Both sides
 * have the same document in their own spelling of tags, and the same values, which are text already.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class Invoice {
    private static final List<String> HEADER = List.of("Item", "Quantity", "Price", "Amount");

    /** In rows. */
    @Param("20")
    public int size;

    private final Map<String, Object> model = new HashMap<>();
    private String expected;
    private Template template;
    private Callable<byte[]> peer;
    private byte[] result;

    @Setup
    public void prepare() throws Exception {
        Prose prose = new Prose();
        List<Map<String, String>> items = new ArrayList<>();
        StringBuilder rows = new StringBuilder();
        for (int i = 1; i <= size; i++) {
            List<String> cells = List.of(prose.sentence(3), Integer.toString(i % 7 + 1), i + ".50", i * 3 + ".00");
            items.add(Map.of(
                    "name", cells.get(0), "quantity", cells.get(1), "price", cells.get(2), "amount", cells.get(3)));
            cells.forEach(cell -> rows.append(cell).append('\r'));
        }
        model.putAll(Map.of(
                "number",
                "17",
                "client",
                FileJob.CLIENT,
                "items",
                items,
                "total",
                "630.00",
                "overdue",
                true,
                "paid",
                false));
        expected = "Invoice 17\rTo " + FileJob.CLIENT + "\r" + String.join("\r", HEADER) + "\r" + rows
                + "Total: 630.00\rAn earlier invoice is open.\rThank you, " + FileJob.CLIENT + ".";
        byte[] logo = logo();
        Doc theirs = document("{{@logo}}", "{{?", "{{items}}", List.of("[name]", "[quantity]", "[price]", "[amount]"));
        peer = PoiTl.invoice(theirs.toBytes(), new HashMap<>(model), logo);
        Doc ours = document(
                "{{logo}}",
                "{{#",
                "",
                List.of("{{#items}}{{name}}", "{{quantity}}", "{{price}}", "{{amount}}{{/items}}"));
        template = Template.compile(Doc.open(ours.toBytes()));
        model.put("logo", Picture.of(logo).withSize(Length.points(90), Length.points(30)));
    }

    @Benchmark
    public void docrange() {
        result = template.render(model).toBytes();
    }

    @Benchmark
    public void poiTl() throws Exception {
        result = peer.call();
    }

    @TearDown
    public void check() throws IOException {
        Path out = Files.write(Documents.scratch(), result);
        // poi-tl may leave an empty paragraph where a tag stood.
        Texts.expect(expected, Texts.of(out).replaceAll("\r+", "\r").strip());
        String xml = new String(Documents.part(out, Documents.MAIN_PART), StandardCharsets.UTF_8);
        Texts.expect(
                size + 1L, Pattern.compile("</w:tr>").matcher(xml).results().count());
        Texts.expect(1, Pattern.compile("<a:blip ").matcher(xml).results().count());
        Sizes.expectNearDefault(out);
        Files.delete(out);
    }

    private static Doc document(String logo, String condition, String loop, List<String> row) {
        Doc doc = Doc.create();
        doc.body()
                .setText(String.join(
                        "\r",
                        logo,
                        "Invoice {{number}}",
                        "To {{client}}",
                        "Total: {{total}}",
                        condition + "overdue}}",
                        "An earlier invoice is open.",
                        "{{/overdue}}",
                        condition + "paid}}",
                        "This is paid.",
                        "{{/paid}}",
                        "Thank you, {{client}}."));
        doc.body().paragraphs().get(1).style("Title");
        List<String> header = new ArrayList<>(HEADER);
        header.set(0, loop + header.get(0));
        doc.tables()
                .add(doc.body().paragraphs().get(3).collapseToStart(), List.of(header, row))
                .tableStyle(TableStyle.LIGHT_GRID);
        doc.findText("{{total}}").bold();
        return doc;
    }

    private static byte[] logo() throws IOException {
        BufferedImage image = new BufferedImage(360, 120, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, Math.hypot(x % 120 - 60, y - 60) < 50 ? 0x1F4E79 + x / 3 : 0xFFFFFF);
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return png.toByteArray();
    }
}
