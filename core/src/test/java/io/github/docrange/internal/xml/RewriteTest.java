package io.github.docrange.internal.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;

/** A bulk edit lets go of each paragraph's tree. */
class RewriteTest {
    @Test
    void aNodeThatWasPutInDoesNotKeepItsNeighboursAlive() {
        XmlTree tree = new XmlTree(Node.of("body"), new Journal(), false);
        Node paragraph = tree.fold(Node.of("p", Node.of("pPr"), Node.of("r", Node.of("tab"))));
        tree.root().append(paragraph);
        Node added = Node.of("r", Node.of("br"));

        paragraph.rewrite(() -> Objects.requireNonNull(paragraph.last()).addBefore(added));

        assertThat(new Node[] {added.parent(), added.previous(), added.next()}).containsOnlyNulls();
        assertThat(paragraph.children())
                .extracting(child ->
                        child.first() == null ? child.name() : child.first().name())
                .containsExactly("pPr", "br", "tab");
    }
}
