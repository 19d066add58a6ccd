package io.github.docrange.internal.story;

import io.github.docrange.internal.xml.Folding;
import io.github.docrange.internal.xml.Node;

/** Reads a part so that all that is kept of each paragraph is its {@link ParaSummary} and the range of its bytes. */
final class ParagraphFolding implements Folding {
    @Override
    public boolean skips(Node parent, String name) {
        return switch (parent.name()) {
            case "r" -> name.equals("rPr");
            case "tc" -> name.equals("tcPr");
            case "pPr" ->
                !name.equals("rPr")
                        && !name.equals("sectPr")
                        && parent.parent() != null
                        && parent.up().is("p");
            default -> false;
        };
    }

    @Override
    public boolean skims(String name) {
        return name.equals("p");
    }

    @Override
    public boolean needsAttributes(String name) {
        return name.length() > 1 && !name.equals("proofErr");
    }

    @Override
    public void skimmed(Node element) {
        element.watch(new Para(element, new ParaSummary(element)));
    }

    @Override
    public void duplicated(Node original, Node copy) {
        if (original.watcher() instanceof Para para) {
            copy.watch(new Para(copy, para.summary == null ? null : new ParaSummary(para.summary)));
        }
    }
}
