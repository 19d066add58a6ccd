package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.format.Color;
import java.util.regex.Pattern;

/** In a chat log, formats a speaker's name together with the date and time before it. */
public final class ChatLog {
    private static final String STAMP =
            "^\\[?\\d{1,4}[./-]\\d{1,2}[./-]\\d{1,4},? \\d{1,2}:\\d\\d(?::\\d\\d)?(?:\\h?[AaPp][Mm])?]?(?: -)? ";

    private ChatLog() {}

    /** Gives the number of messages. The name is left alone where it is only mentioned. */
    public static int run(Doc doc, String name) {
        return doc.body()
                .findRegex(STAMP + Pattern.quote(name) + ":")
                .bold()
                .color(Color.hex("1F4E79"))
                .count();
    }
}
