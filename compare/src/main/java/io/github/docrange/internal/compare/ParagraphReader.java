package io.github.docrange.internal.compare;

import io.github.docrange.compare.CompareOptions;
import io.github.docrange.internal.edit.SimpleFields;
import io.github.docrange.internal.opc.Part;
import io.github.docrange.internal.wml.AnchorKind;
import io.github.docrange.internal.wml.Inline;
import io.github.docrange.internal.wml.NoteType;
import io.github.docrange.internal.wml.Wrappers;
import io.github.docrange.internal.xml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cuts one paragraph into tokens. It reads a copy, so the paragraph stays folded and the tokens' nodes may be changed. */
final class ParagraphReader {
    /** A piece in its place. The two ends of a wrapper are leaves too. */
    private record Leaf(Node node, @Nullable Node run, Inline.Kind kind, String text, Token.@Nullable Type edge) {}

    private final Comparison comparison;
    private final CompareOptions options;
    private final Version version;
    private final Part part;
    private final List<Leaf> leaves = new ArrayList<>();
    private final List<Token> tokens = new ArrayList<>();

    /** The starts of the fields and wrappers that are open. Text is the same only within the same kind of them. */
    private final Deque<Token> fields = new ArrayDeque<>();

    private @Nullable Token wrapper;

    /** The end marks of the fields that are read as links. */
    private final Set<Node> linkEnds = new HashSet<>();

    /** The pieces that go into the next token. */
    private List<Token.Piece> pending = new ArrayList<>(1);

    private ParagraphReader(Comparison comparison, Version version, Part part) {
        this.comparison = comparison;
        this.version = version;
        this.part = part;
        options = comparison.options;
    }

    /** Gives the tokens of a paragraph, of which the last is its mark. */
    static List<Token> read(Comparison comparison, Version version, Part part, Node paragraph) {
        Node copy = paragraph.copy();
        copy.descendants("fldSimple").stream()
                .filter(field -> field.ancestor("p") == copy)
                .forEach(SimpleFields::makeComplex);
        ParagraphReader reader = new ParagraphReader(comparison, version, part);
        reader.collect(copy);
        reader.cut();
        reader.fields.clear();
        Token mark = reader.add(Token.Type.MARK, copy.at("pPr", "sectPr") == null ? "paragraph" : "section");
        mark.element = copy;
        mark.paragraph = paragraph;
        return reader.tokens;
    }

    private void collect(Node parent) {
        for (Node child = parent.first(); child != null; child = child.next()) {
            if (child.is("r")
                    && child.last() != null
                    && !Objects.requireNonNull(child.last()).is("rPr")) {
                for (Node leaf = child.first(); leaf != null; leaf = leaf.next()) {
                    if (leaf.is("t") && !leaf.attr("xml:space", "").equals("preserve")) {
                        collectTrimmed(leaf, child);
                    } else if (!leaf.is("rPr")) {
                        collectLeaf(leaf, child);
                    }
                }
            } else if (Wrappers.splitsInHalves(child)) {
                leaves.add(new Leaf(child, null, Inline.Kind.OBJECT, "", Token.Type.OPEN));
                collect(child.is("sdt") ? child.ensure("sdtContent") : child);
                leaves.add(new Leaf(child, null, Inline.Kind.OBJECT, "", Token.Type.CLOSE));
            } else if (!Inline.isProperty(child)) {
                collectLeaf(child, null);
            }
        }
    }

    /** Word does not show the spaces at the edges of a text that does not ask to keep them. As leaves of their own, they stay so. */
    private void collectTrimmed(Node node, Node run) {
        String text = node.text();
        String shown = text.trim();
        if (shown.length() == text.length()) {
            collectLeaf(node, run);
            return;
        }
        int start = text.indexOf(shown);
        for (String stretch : List.of(text.substring(0, start), shown, text.substring(start + shown.length()))) {
            if (!stretch.isEmpty()) {
                Inline.Kind kind = stretch.equals(shown) ? Inline.Kind.TEXT : Inline.Kind.OBJECT;
                leaves.add(new Leaf(Node.of("t").setText(stretch), run, kind, stretch.trim(), null));
            }
        }
    }

    private void collectLeaf(Node node, @Nullable Node run) {
        Inline.Kind kind = switch (node.name()) {
            case "t" -> node.text().isEmpty() ? Inline.Kind.ANCHOR : Inline.Kind.TEXT;
            case "fldChar", "instrText" -> Inline.fieldKind(node);
            case "r", "proofErr", "lastRenderedPageBreak", Node.ASIDE -> Inline.Kind.ANCHOR;
            default -> AnchorKind.of(node) != null ? Inline.Kind.ANCHOR : Inline.Kind.OBJECT;
        };
        if (kind != Inline.Kind.ANCHOR || version == comparison.revised || comparison.anchors.isCarried(node, part)) {
            leaves.add(new Leaf(node, run, kind, kind == Inline.Kind.TEXT ? node.text() : "", null));
        }
    }

    private void cut() {
        int at = options.ignoresFieldResults() ? ignore(0, endOfEarlierField()) : 0;
        while (at < leaves.size()) {
            Leaf leaf = leaves.get(at);
            if (leaf.kind == Inline.Kind.TEXT) {
                at = cutText(at);
            } else if (leaf.kind == Inline.Kind.FIELD_BEGIN) {
                at = cutField(at);
            } else {
                cutLeaf(leaf);
                at++;
            }
        }
    }

    private void cutLeaf(Leaf leaf) {
        if (leaf.edge == Token.Type.OPEN) {
            wrapper = add(Token.Type.OPEN, version.wrapper(leaf.node, part));
            wrapper.element = leaf.node;
        } else if (leaf.edge == Token.Type.CLOSE) {
            close().element = leaf.node;
        } else if (linkEnds.contains(leaf.node)) {
            take(leaf, 1);
            close();
        } else if (leaf.kind == Inline.Kind.ANCHOR) {
            take(leaf, 0);
        } else if (options.ignoresWhiteSpace() && leaf.node.is("tab")) {
            take(leaf, 1);
            add(Token.Type.SPACE, "\t");
        } else {
            take(leaf, 1);
            Token.Type type = leaf.kind == Inline.Kind.FIELD_END
                    ? Token.Type.FIELD_END
                    : leaf.kind == Inline.Kind.OBJECT ? Token.Type.OBJECT : Token.Type.FIELD_CODE;
            Token token = add(type, describe(leaf));
            if (type == Token.Type.FIELD_END && !fields.isEmpty()) {
                Token start = fields.pop();
                start.companions = List.of(start, token);
                token.companions = start.companions;
            }
        }
    }

    private Token close() {
        Token open = Objects.requireNonNull(wrapper);
        Token close = add(Token.Type.CLOSE, "");
        open.companions = List.of(open, close);
        close.companions = open.companions;
        wrapper = open.wrapper;
        return close;
    }

    private String describe(Leaf leaf) {
        Node node = leaf.node;
        return switch (leaf.kind) {
            case TEXT -> leaf.text;
            case CODE -> node.text();
            case ANCHOR -> "";
            case FIELD_BEGIN, FIELD_SEPARATE, FIELD_END ->
                " \0" + leaf.kind + (node.child("ffData") == null ? "" : version.describe(node.ensure("ffData"), part))
                        + " ";
            default ->
                version.describe(NoteType.isReference(node) ? node.shell().set("id", null) : node, part);
        };
    }

    /** Makes one token of a field's start and its code, with the fields in that. Gives the index of the next leaf. */
    private int cutField(int start) {
        int end = endOfField(start);
        StringBuilder code = new StringBuilder();
        int at = start;
        int depth = 0;
        boolean inResult = false;
        while (at < leaves.size() && leaves.get(at).edge == null && !inResult && (at == start || depth > 0)) {
            Leaf leaf = leaves.get(at++);
            depth += leaf.kind == Inline.Kind.FIELD_BEGIN ? 1 : leaf.kind == Inline.Kind.FIELD_END ? -1 : 0;
            inResult = depth == 1 && leaf.kind == Inline.Kind.FIELD_SEPARATE;
            code.append(describe(leaf));
            take(
                    leaf,
                    leaf.kind == Inline.Kind.TEXT
                            ? leaf.text.length()
                            : leaf.kind == Inline.Kind.CODE || leaf.kind == Inline.Kind.ANCHOR ? 0 : 1);
        }
        String plain = FieldCodes.plain(pending);
        String link = inResult && isWellNested(at, end) ? FieldCodes.link(plain) : null;
        if (link != null) {
            wrapper = add(Token.Type.OPEN, link);
            linkEnds.add(leaves.get(end).node);
            return at;
        }
        String spelling = FieldCodes.withSingleSpaces(code);
        Token token = add(Token.Type.FIELD_START, plain.isEmpty() ? spelling : FieldCodes.withoutTocNumbers(spelling));
        if (depth == 0) {
            token.companions = List.of(token);
        } else if (end < leaves.size()) {
            fields.push(token);
        }
        return inResult && options.ignoresFieldResults() ? ignore(at, end) : at;
    }

    /** Tells whether a field's result ends in this paragraph, and in the same wrapper as it starts. */
    private boolean isWellNested(int from, int end) {
        int depth = 0;
        for (int at = from; at < end && depth >= 0; at++) {
            Token.Type edge = leaves.get(at).edge;
            depth += edge == Token.Type.OPEN ? 1 : edge == Token.Type.CLOSE ? -1 : 0;
        }
        return depth == 0 && end < leaves.size();
    }

    /** Gives the index of the end of the field that begins at an index, or the number of leaves if it ends later. */
    private int endOfField(int start) {
        int depth = 0;
        for (int at = start; at < leaves.size(); at++) {
            Inline.Kind kind = leaves.get(at).kind;
            depth += kind == Inline.Kind.FIELD_BEGIN ? 1 : kind == Inline.Kind.FIELD_END ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return leaves.size();
    }

    /** Gives the index of the first end of a field that began in an earlier paragraph, or 0 if there is none. */
    private int endOfEarlierField() {
        for (int at = 0; at < leaves.size(); at++) {
            if (leaves.get(at).kind == Inline.Kind.FIELD_BEGIN) {
                at = endOfField(at);
            } else if (leaves.get(at).kind == Inline.Kind.FIELD_END) {
                return at;
            }
        }
        return 0;
    }

    /** Gives leaves to the next token without comparing them. It stops at a wrapper that does not lie wholly among them. */
    private int ignore(int from, int to) {
        int at = from;
        for (; at < to && leaves.get(at).edge != Token.Type.CLOSE; at++) {
            Leaf leaf = leaves.get(at);
            int last = at;
            while (leaf.edge != null && (last == at || leaves.get(last).node != leaf.node)) {
                last++;
            }
            if (last >= to) {
                break;
            }
            take(leaf, 0);
            at = last;
        }
        return at;
    }

    /** Cuts the text from an index on into words, whatever runs and anchors lie in them. Gives the index of the next leaf. */
    private int cutText(int start) {
        StringBuilder all = new StringBuilder();
        int end = start;
        while (end < leaves.size()
                && (leaves.get(end).kind == Inline.Kind.TEXT || leaves.get(end).kind == Inline.Kind.ANCHOR)) {
            all.append(leaves.get(end++).text);
        }
        String text = all.toString();
        int[] edges = Words.edges(text);
        int at = start;
        int leafStart = 0;
        for (int k = 1; k < edges.length; k++) {
            String word = text.substring(edges[k - 1], edges[k]);
            boolean space = word.length() == 1
                    && (Character.isWhitespace(word.charAt(0)) || Character.isSpaceChar(word.charAt(0)));
            for (int from = edges[k - 1]; from < edges[k]; ) {
                Leaf leaf = leaves.get(at);
                int leafEnd = leafStart + leaf.text.length();
                int to = Math.min(edges[k], leafEnd);
                if (leaf.kind == Inline.Kind.ANCHOR) {
                    take(leaf, 0);
                } else {
                    String piece = to - from == word.length() ? word : text.substring(from, to);
                    pending.add(new Token.Piece(leaf.node, leaf.run, piece, to - from, false));
                }
                from = to;
                if (to == leafEnd) {
                    at++;
                    leafStart = leafEnd;
                }
            }
            Token.Type type = space
                    ? Token.Type.SPACE
                    : Character.isLetterOrDigit(word.codePointAt(0)) ? Token.Type.WORD : Token.Type.PUNCTUATION;
            add(type, options.ignoresCase() ? Words.withoutCase(word) : word);
        }
        return at;
    }

    private void take(Leaf leaf, int width) {
        pending.add(new Token.Piece(
                leaf.node,
                leaf.run,
                leaf.kind == Inline.Kind.TEXT ? leaf.text : null,
                width,
                leaf.kind == Inline.Kind.ANCHOR));
    }

    private Token add(Token.Type type, String description) {
        boolean isText = type == Token.Type.WORD || type == Token.Type.SPACE || type == Token.Type.PUNCTUATION;
        String full = isText ? description : "\0" + type + description;
        if (wrapper != null || !fields.isEmpty()) {
            full += "\0" + (wrapper == null ? 0 : wrapper.key) + " " + (fields.isEmpty() ? 0 : fields.element().key);
        }
        Token token = new Token(type, comparison.key(full), pending, wrapper);
        pending = new ArrayList<>(1);
        tokens.add(token);
        return token;
    }
}
