package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Match;
import io.github.docrange.Matches;
import io.github.docrange.Range;
import io.github.docrange.field.Caption;
import io.github.docrange.format.Font;
import io.github.docrange.format.Length;
import io.github.docrange.text.Picture;
import java.nio.file.Path;

/** Puts a picture with a caption such as "Figure 2.1" at each <code>{Picture:file|caption}</code>. */
public final class Figures {
    private Figures() {}

    /** Gives the number of pictures. Chapters are the numbered paragraphs in Heading 1; outside one it is "Figure 1". */
    public static int run(Doc doc, Path folder) {
        Caption caption = Caption.of("Figure").withLabelFont(Font.of().bold());
        Matches markers = doc.body().find("{Picture:*|*}");
        // In a transaction, all the new fields are numbered in one pass.
        doc.transaction(() -> {
            for (Match marker : markers) {
                String name = marker.group(1).trim().plainText();
                String text = marker.group(2).trim().plainText();
                Path file = folder.resolve(name).toAbsolutePath().normalize();
                if (!file.startsWith(folder.toAbsolutePath().normalize())) {
                    throw new IllegalArgumentException("The picture " + name + " lies outside " + folder + ".");
                }
                Range picture = marker.delete()
                        .insertPicture(Picture.of(file).withWidth(Length.cm(7)).withAltText(text));
                boolean inChapter = picture.enclosingHeadings().stream()
                        .anyMatch(it -> !it.number().isEmpty() && it.range().styleName().orElse("").equals("Heading 1"));
                doc.fields().addCaption(picture, (inChapter ? caption.withChapter("Heading 1", ".") : caption).withText(text));
            }
        });
        return markers.count();
    }
}
