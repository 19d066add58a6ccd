package io.github.docrange.internal.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/** Sees to it that the two ends of a field or wrapper are kept together or changed together. */
final class Delimiters {
    private Delimiters() {}

    /** Takes their partners from the tokens that cannot be kept alone. The passages are those of one story, in order. */
    static void keepTogether(List<Passage> passages) {
        linkLongFields(passages, passage -> passage.old);
        linkLongFields(passages, passage -> passage.now);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Passage passage : passages) {
                for (Token token : passage.old) {
                    Token partner = token.partner;
                    if (partner != null && !(haveSameWrapper(token, partner) && haveSameCompanions(token, partner))) {
                        token.unpair();
                        token.companions.forEach(Token::unpair);
                        changed = true;
                    }
                }
            }
        }
    }

    private static boolean haveSameWrapper(Token token, Token partner) {
        return token.wrapper == null
                ? partner.wrapper == null
                : (partner.wrapper != null && token.wrapper.partner == partner.wrapper);
    }

    private static boolean haveSameCompanions(Token token, Token partner) {
        if (token.companions.size() != partner.companions.size()) {
            return false;
        }
        for (int i = 0; i < token.companions.size(); i++) {
            if (token.companions.get(i).partner != partner.companions.get(i)) {
                return false;
            }
        }
        return true;
    }

    /** Makes companions of the tokens of each field that reaches over several paragraphs. */
    private static void linkLongFields(List<Passage> passages, Function<Passage, List<Token>> side) {
        Deque<List<Token>> open = new ArrayDeque<>();
        for (Passage passage : passages) {
            for (Token token : side.apply(passage)) {
                boolean starts = token.type == Token.Type.FIELD_START;
                boolean ends = token.type == Token.Type.FIELD_END;
                if (!token.companions.isEmpty() || !(starts || ends || token.type == Token.Type.FIELD_CODE)) {
                    continue;
                }
                if (starts) {
                    open.push(new ArrayList<>());
                }
                if (!open.isEmpty()) {
                    token.companions = ends ? open.pop() : open.element();
                    token.companions.add(token);
                }
            }
        }
    }
}
