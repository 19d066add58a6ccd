package io.github.docrange.internal.model.style;

import io.github.docrange.internal.story.Dependency;
import io.github.docrange.internal.story.Document;
import io.github.docrange.internal.story.Para;
import io.github.docrange.internal.story.TextStory;
import io.github.docrange.internal.wml.Blocks;
import io.github.docrange.internal.xml.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells which styles are applied to something in a story. */
public final class StyleUse {
    private final Document document;
    private final Set<Node> used = new HashSet<>();

    private StyleUse(Document document) {
        this.document = document;
        document.stories().all().forEach(this::scan);
    }

    /** Gives the use of styles as it is now. */
    public static StyleUse of(Document document) {
        return document.cache(StyleUse.class, Dependency::onDocument).get(() -> new StyleUse(document));
    }

    public boolean isUsed(Node style) {
        return used.contains(style);
    }

    private void scan(TextStory story) {
        for (Para para = story.first(); para != null; para = para.next()) {
            Node paragraph =
                    para.node().mayHold("pStyle", "rStyle") ? para.node().view() : null;
            note(paragraph == null ? null : paragraph.val("pPr", "pStyle"), "paragraph");
            for (Node reference : paragraph == null ? List.<Node>of() : paragraph.peek("rStyle")) {
                if (reference.ancestor("rPrChange") == null) {
                    note(reference.attr("val"), "character");
                }
            }
            Node table = Blocks.enclosing(para.node(), "tbl");
            if (table != null) {
                note(table.val("tblPr", "tblStyle"), "table");
            }
        }
    }

    private void note(@Nullable String id, String type) {
        Node style = StyleSheet.of(document).orDefault(id, type);
        if (style != null) {
            used.add(style);
        }
    }
}
