package io.github.docrange.internal.revision;

import io.github.docrange.internal.edit.ParagraphJoins;
import io.github.docrange.internal.story.Ids;
import io.github.docrange.internal.wml.Anchors;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Makes one again of a link, tag or control that a paragraph mark or other new content split, when that is rejected. */
public final class SplitWrappers {

    private SplitWrappers() {}

    /** Moves the content of a wrapper into its other half, if that follows it, and so on for the wrappers inside. */
    public static void close(Node left) {
        close(left, control -> {});
    }

    /** Does the same, and names each control that is one again. */
    static void close(Node left, Consumer<Node> joinedControl) {
        List<Node> anchors = new ArrayList<>(0);
        Node right = left.next();
        for (; right != null && Anchors.key(right) != null; right = right.next()) {
            anchors.add(right);
        }
        if (right == null || !areHalves(left, right)) {
            return;
        }
        Node from = left.is("sdt") ? left.ensure("sdtContent") : left;
        Node last = from.last();
        anchors.forEach(from::append);
        ParagraphJoins.prependContent(right.is("sdt") ? right.ensure("sdtContent") : right, from.children());
        left.remove();
        if (right.is("sdt")) {
            joinedControl.accept(right);
        }
        if (last != null) {
            close(last, joinedControl);
        }
    }

    /**
     * Tells whether two wrappers are the halves of one. Separate controls often have equal properties, so controls must
     * also have related ids.
     */
    private static boolean areHalves(Node left, Node right) {
        if (!Wrappers.splitsInHalves(left)
                || !right.is(left.name())
                || !spelling(left).equals(spelling(right))) {
            return false;
        }
        Node one = left.at("sdtPr", "id");
        Node other = right.at("sdtPr", "id");
        return !left.is("sdt")
                || (one != null && other != null && Ids.areHalves(one.intAttr("val", 0), other.intAttr("val", 1)));
    }

    private static String spelling(Node wrapper) {
        Node shell = wrapper.shell();
        wrapper.children().stream()
                .filter(Inline::isProperty)
                .forEach(properties -> shell.append(properties.copy().drop("id")));
        return shell.toString();
    }
}
