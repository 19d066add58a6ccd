package io.github.docrange.internal.xml;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Content that is stored twice, in {@code mc:Choice} and {@code mc:Fallback}. We read the first choice. */
public final class Alternates {
    private Alternates() {}

    /** Gives the branch of an {@code mc:AlternateContent} that is read and edited. */
    public static @Nullable Node chosen(Node alternate) {
        Node choice = alternate.child("mc:Choice");
        return choice != null ? choice : alternate.child("mc:Fallback");
    }

    /**
     * Tells whether a node is a spare branch: an {@code mc:Choice} or {@code mc:Fallback} other than the one that is
     * read.
     */
    public static boolean isSpare(Node node) {
        Node parent = node.parent;
        return parent != null && parent.is("mc:AlternateContent") && isBranch(node) && chosen(parent) != node;
    }

    /**
     * Makes the spare branches in a detached copy match the chosen ones. A tree does this by itself for its own nodes,
     * but a copy belongs to no tree yet.
     */
    public static void mirrorAll(Node copy) {
        if (copy.mayHold("mc:AlternateContent")) {
            List<Node> chosen = NodeSearch.selfAndBelow(copy, "mc:AlternateContent", "txbxContent");
            Collections.reverse(chosen);
            for (Node node : chosen) {
                Node changed = node.is("txbxContent") ? node : node.child("mc:Choice");
                if (changed != null) {
                    mirror(changed);
                }
            }
        }
    }

    /**
     * Copies a changed text box, or a changed choice of runs or paragraphs, into the other branches of its alternate
     * content.
     */
    static void mirror(Node changed) {
        Node choice = changed.is("mc:Choice") ? changed : changed.ancestor("mc:Choice");
        Node alternate = choice == null ? null : choice.parent;
        if (choice == null || alternate == null || !alternate.is("mc:AlternateContent") || isSpare(choice)) {
            return;
        }
        for (Node branch : alternate.children()) {
            if (branch == choice || !isBranch(branch)) {
                continue;
            }
            if (changed != choice) {
                List<Node> copies = branch.descendants("txbxContent");
                int index = choice.descendants("txbxContent").indexOf(changed);
                if (index >= 0 && index < copies.size()) {
                    overwrite(copies.get(index), changed);
                }
            } else if (alternate.parent != null && !alternate.parent.is("r") && isContent(choice)) {
                overwrite(branch, choice);
            }
        }
    }

    private static boolean isBranch(Node node) {
        return node.is("mc:Choice") || node.is("mc:Fallback");
    }

    private static boolean isContent(Node choice) {
        return choice.children().stream().allMatch(child -> child.name.indexOf(':') < 0);
    }

    private static void overwrite(Node copy, Node original) {
        copy.clear();
        for (Node child : original.children()) {
            copy.append(child.copy());
        }
    }
}
