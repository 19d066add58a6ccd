package io.github.docrange.internal.compare;

import io.github.docrange.internal.xml.Node;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What is to be written for some neighbouring blocks, rows or cells. A whole story is planned before any step is written. */
interface Step {
    /** Gives the first of its nodes that the revised document has, or null if it has none. */
    @Nullable
    Node firstRevised();

    /** Writes the changes. {@code place} puts a node of the original after all that this step has in the revised document. */
    void write(Consumer<Node> place);

    static Step of(@Nullable Node firstRevised, Consumer<Consumer<Node>> writer) {
        return new Step() {
            @Override
            public @Nullable Node firstRevised() {
                return firstRevised;
            }

            @Override
            public void write(Consumer<Node> place) {
                writer.accept(place);
            }
        };
    }

    /** Writes the steps for the children of one element of the revised document. */
    static void writeAll(List<Step> steps, Node holder) {
        @Nullable Node[] following = new Node[steps.size()];
        Node last = holder.last();
        Node next = last != null && last.is("sectPr") ? last : null;
        for (int i = steps.size() - 1; i >= 0; i--) {
            following[i] = next;
            Node first = steps.get(i).firstRevised();
            next = first != null ? first : next;
        }
        for (int i = 0; i < steps.size(); i++) {
            Node successor = following[i];
            steps.get(i).write(successor == null ? holder::append : successor::addBefore);
        }
    }
}
