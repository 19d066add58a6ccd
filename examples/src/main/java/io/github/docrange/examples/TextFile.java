package io.github.docrange.examples;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** A text file that a recipe reads. A byte-order mark decides its encoding, and no other encoding is guessed. */
record TextFile(Path path, String text) {
    static TextFile read(Path path, Charset unmarked) {
        try (BOMInputStream in = BOMInputStream.builder()
                .setPath(path)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get()) {
            Charset charset = in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : unmarked;
            byte[] bytes = in.readAllBytes();
            CharBuffer chars = CharBuffer.allocate(bytes.length * 2);
            boolean broken = charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes), chars, true)
                    .isError();
            String text = chars.flip().toString();
            int zero = text.indexOf('\0');
            if (broken || zero >= 0) {
                long line = (text.substring(0, zero >= 0 ? zero : text.length()) + "?")
                        .lines()
                        .count();
                throw new IllegalArgumentException(path + ", line " + line + ": this is not " + charset
                        + ". Name the encoding with --encoding, such as windows-1252 or UTF-16LE.");
            }
            // A Control-Z ends files from some old programs.
            return new TextFile(path, text.replaceFirst("\\x1A\\z", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives the lines that are not blank, without the space around them. */
    List<String> lines() {
        List<String> lines =
                text.lines().map(TextFile::trim).filter(line -> !line.isEmpty()).toList();
        if (lines.isEmpty()) {
            throw new IllegalArgumentException(path + " is empty. Write one entry on each line.");
        }
        return lines;
    }

    /** Reads the text as Java properties, without the space around names and values. */
    Map<String, String> properties() {
        Properties properties = new Properties();
        try {
            properties.load(new StringReader(text));
        } catch (IOException | IllegalArgumentException e) {
            throw new IllegalArgumentException(path + " has a broken \\u escape. Write a backslash as \\\\.", e);
        }
        Map<String, String> values = new TreeMap<>();
        properties.stringPropertyNames().forEach(name -> values.put(trim(name), trim(properties.getProperty(name))));
        return values;
    }

    static String trim(String text) {
        return text.replaceAll("^\\h+|\\h+$", "");
    }
}
