package io.github.docrange.internal.opc;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/** Paths inside the package. */
final class PartNames {
    private PartNames() {}

    /**
     * Normalizes a name, so that names that differ only in letter case, slashes or percent-escapes give the same key.
     */
    static String key(String name) {
        String plain = name.replace('\\', '/');
        if (plain.indexOf('%') >= 0) {
            try {
                plain = URLDecoder.decode(plain.replace("+", "%2B"), StandardCharsets.UTF_8);
            } catch (IllegalArgumentException ignored) {
                // This is not a valid escape, so the percent sign is part of the name.
            }
        }
        return plain.substring(plain.startsWith("/") ? 1 : 0).toLowerCase(Locale.ROOT);
    }

    /** Gives the folder of a part, with its closing slash. */
    static String folder(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    /** Gives the name of the relationships part of a part, or of the package for the empty name. */
    static String relationshipsOf(String name) {
        String folder = folder(name);
        return folder + "_rels/" + name.substring(folder.length()) + ".rels";
    }

    static String resolve(String source, String target) {
        String path = target.replace('\\', '/');
        Deque<String> segments = new ArrayDeque<>();
        for (String segment : (path.startsWith("/") ? path : folder(source) + path).split("/", -1)) {
            if (segment.equals("..")) {
                segments.pollLast();
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                segments.add(segment);
            }
        }
        return String.join("/", segments);
    }

    static String relative(String source, String name) {
        String folder = folder(source);
        String up = "";
        while (!name.startsWith(folder)) {
            folder = folder(folder.substring(0, folder.length() - 1));
            up += "../";
        }
        return up + name.substring(folder.length());
    }
}
