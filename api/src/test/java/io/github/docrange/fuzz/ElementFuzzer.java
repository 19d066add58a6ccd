package io.github.docrange.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Fuzzes the scanner, on well-formed XML with Word's elements in any order. Each byte opens or closes an element. */
public final class ElementFuzzer {
    private static final List<String> TAGS = Stream.concat(
                    Stream.of(("p r t pPr rPr tbl tr tc trPr sdt sdtPr sdtContent hyperlink smartTag customXml ins del"
                                            + " moveFrom moveTo delText instrText tab br sym ruby rubyBase rt drawing pict"
                                            + " txbxContent sectPr bookmarkStart bookmarkEnd commentReference footnoteReference"
                                            + " fldSimple altChunk")
                                    .split(" "))
                            .map(name -> "w:" + name + " w:id=\"1\""),
                    Stream.of(
                            "w:fldChar w:fldCharType=\"begin\"",
                            "w:fldChar w:fldCharType=\"separate\"",
                            "w:fldChar w:fldCharType=\"end\"",
                            "m:oMath",
                            "mc:AlternateContent",
                            "mc:Choice Requires=\"wps\"",
                            "mc:Fallback"))
            .toList();

    private ElementFuzzer() {}

    public static void fuzzerInitialize() {
        Targets.warmUp();
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Targets.scan(xml(input).getBytes(StandardCharsets.UTF_8));
    }

    static String xml(byte[] input) {
        StringBuilder xml = new StringBuilder();
        Deque<String> open = new ArrayDeque<>();
        for (byte each : input) {
            int choice = each & 63;
            if (choice < TAGS.size()) {
                xml.append('<').append(TAGS.get(choice)).append('>');
                open.push("</" + TAGS.get(choice).split(" ", 2)[0] + ">");
            } else if (choice < TAGS.size() + 4) {
                xml.append(
                        open.contains("</w:p>") ? "<w:r><w:t>ae</w:t></w:r>" : "<w:p><w:r><w:t>ea</w:t></w:r></w:p>");
            } else if (!open.isEmpty()) {
                xml.append(open.pop());
            }
        }
        open.forEach(xml::append);
        return xml.toString();
    }
}
