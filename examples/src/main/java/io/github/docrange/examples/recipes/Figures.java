package io.github.docrange.examples.recipes;

import io.github.docrange.Doc;
import io.github.docrange.Match;
import io.github.docrange.Matches;
import io.github.docrange.field.Caption;
import io.github.docrange.format.Font;
import io.github.docrange.format.Length;
import io.github.docrange.text.Picture;
import java.nio.file.Path;
import java.util.List;

/** Puts a picture with a caption such as "Figure 2.1" at each <code>{Picture:file|caption}</code>. */
public final class Figures {
    private Figures() {}

    /** Gives the number of pictures. */
    public static int run(Doc doc, Path folder) {
        Matches markers = doc.body().find("{Picture:*|*}");
        List<Caption> captions = markers.stream().map(Figures::caption).toList();
        // In a transaction, all the new fields are numbered in one pass.
        doc.transaction(() -> {
            for (int i = 0; i < markers.count(); i++) {
                Picture picture = picture(folder, markers.get(i).group(1).trim().plainText())
                        .withAltText(captions.get(i).text());
                doc.fields().addCaption(markers.get(i).delete().insertPicture(picture), captions.get(i));
            }
        });
        return markers.count();
    }

    private static Picture picture(Path folder, String name) {
        Path file = folder.resolve(name).toAbsolutePath().normalize();
        if (!file.startsWith(folder.toAbsolutePath().normalize())) {
            throw new IllegalArgumentException("The picture " + name + " lies outside " + folder + ".");
        }
        return Picture.of(file).withWidth(Length.cm(7));
    }

    /** Chapters are the numbered paragraphs in Heading 1. Outside one, the caption is a plain "Figure 1". */
    private static Caption caption(Match marker) {
        Caption caption = Caption.of("Figure")
                .withLabelFont(Font.of().bold())
                .withText(marker.group(2).trim().plainText());
        boolean inChapter = marker.enclosingHeadings().stream()
                .anyMatch(it -> !it.number().isEmpty()
                        && it.range().styleName().orElse("").equals("Heading 1"));
        return inChapter ? caption.withChapter("Heading 1", ".") : caption;
    }
}
