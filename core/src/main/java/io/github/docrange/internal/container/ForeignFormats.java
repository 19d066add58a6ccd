package io.github.docrange.internal.container;

import io.github.docrange.error.OpenException;
import io.github.docrange.error.OpenException.Reason;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** Names the files that people take for Word documents, and says what to do with each. */
final class ForeignFormats {
    static final String CONVERT =
            " Save it as .docx in Word, or convert it with LibreOffice: soffice --convert-to docx FILE";
    static final String WORD_ONLY = " docrange reads Word documents only.";

    private static final int HEAD = 4096;
    private static final int LOCK_FILE_SIZE = 162;
    private static final int LOCK_FILE_SECOND_NAME = 54;
    private static final int MAX_MIME_TYPE = 200;
    private static final String OPEN_DOCUMENT = "application/vnd.oasis.opendocument.";

    private ForeignFormats() {}

    /** Gives the first characters of a file, without a byte-order mark or leading white space. */
    static String head(byte[] file) {
        Charset wide = XmlEncoding.wideCharset(file);
        int start = XmlEncoding.hasUtf8Mark(file) ? 3 : 0;
        String head = new String(
                file, start, Math.min(HEAD, file.length - start), wide == null ? StandardCharsets.ISO_8859_1 : wide);
        return (head.startsWith("\uFEFF") ? head.substring(1) : head).stripLeading();
    }

    /** Refuses the small file that Word keeps beside an open document, known by its name or by its layout. */
    static void refuseLockFile(Input input, String fileName, byte[] file) {
        boolean byLayout = file.length == LOCK_FILE_SIZE
                && file[0] > 0
                && file[0] < LOCK_FILE_SECOND_NAME
                && (file[LOCK_FILE_SECOND_NAME] == file[0] || file[LOCK_FILE_SECOND_NAME + 1] == file[0])
                && file[LOCK_FILE_SECOND_NAME + 3] >= 0
                && file[LOCK_FILE_SECOND_NAME + 3] < ' ';
        if (byLayout || (fileName.startsWith("~$") && file.length < 2 * LOCK_FILE_SIZE)) {
            throw input.refuse(
                    Reason.NOT_A_WORD_FILE,
                    "it is the lock file that Word keeps beside an open document. Open the document itself, and skip"
                            + " names that start with ~$.");
        }
    }

    /** Gives the refusal of a file that is no zip, no compound file and no Flat OPC. */
    static OpenException refusal(Input input, byte[] file) {
        String head = head(file);
        String lower = head.toLowerCase(Locale.ROOT);
        String bytes = new String(file, 0, Math.min(8, file.length), StandardCharsets.ISO_8859_1);
        int leading = new ZipReader(input, file).leadingBytes();
        if (head.startsWith("{\\rtf")) {
            return other(input, "an RTF file." + CONVERT);
        } else if (head.startsWith("%PDF-")) {
            return other(input, "a PDF file. Use the document it was made from, or open it in Word and save as .docx.");
        } else if (bytes.startsWith("\u00DB\u00A5") || bytes.startsWith("\u009B\u00A5")) {
            return other(input, "a Word 1 or 2 document (.doc)." + CONVERT);
        } else if (bytes.startsWith("\u00FFWPC")) {
            return other(input, "a WordPerfect document." + CONVERT);
        } else if (leading > 0) {
            return input.damaged(
                    "its zip starts only after " + Input.number(leading)
                            + (leading == 1 ? " other byte" : " other bytes")
                            + ", as when a server sends headers or a message with the file. Remove them, or download it again",
                    null);
        } else if (lower.startsWith("mime-version:") || (lower.startsWith("from:") && lower.contains("multipart/"))) {
            return other(input, "a web archive (MHTML) or a mail message. Open it in Word and save it as .docx.");
        } else if (head.startsWith("<")) {
            return xmlRefusal(input, head);
        } else if (bytes.startsWith("\0\5\26\7")) {
            return unknown(input, "a macOS metadata file. Open the document itself, and skip names that start with ._");
        } else if (head.startsWith("version https://git-lfs")) {
            return unknown(input, "a Git LFS pointer. Fetch the document with: git lfs pull");
        } else if (head.startsWith("UEsDB")) {
            return unknown(input, "a zip in Base64. Decode it first.");
        } else if (bytes.equals("\0".repeat(8))) {
            return input.damaged("it begins with zeros, as after a copy that failed", null);
        }
        return unknown(input, "not a Word document: it is neither a zip, as .docx is, nor Word's XML.");
    }

    private static boolean isHtml(String lower) {
        for (String tag : List.of("<!doctype html", "<html", "<head>", "<body", "<meta ", "<div", "<table", "<p>")) {
            if (lower.contains(tag)) {
                return true;
            }
        }
        return false;
    }

    private static OpenException xmlRefusal(Input input, String head) {
        if (head.contains("schemas.microsoft.com/office/word/2003/wordml")) {
            return other(input, "a Word 2003 XML document." + CONVERT);
        } else if (head.contains("urn:oasis:names:tc:opendocument")) {
            return other(input, "a flat OpenDocument file (.fodt)." + CONVERT);
        } else if (head.contains("urn:schemas-microsoft-com:office:spreadsheet")) {
            return other(input, "an Excel 2003 XML spreadsheet." + WORD_ONLY);
        } else if (head.contains("wordprocessingml")) {
            return unknown(input, "a single XML part of a Word document. Open the whole .docx.");
        } else if (isHtml(head.toLowerCase(Locale.ROOT))) {
            return other(input, "an HTML page. If it was downloaded, it may be a sign-in or error page." + CONVERT);
        }
        return unknown(input, "XML, but not a Word document.");
    }

    /** Refuses a zip that has neither of the two parts at the root of every Office package. */
    static void requirePackage(Input input, List<Entry> entries) {
        for (Entry entry : entries) {
            if (entry.name().equalsIgnoreCase(FlatOpc.CONTENT_TYPES)
                    || entry.name().equalsIgnoreCase("_rels/.rels")) {
                return;
            }
        }
        throw zipRefusal(input, entries);
    }

    private static OpenException zipRefusal(Input input, List<Entry> entries) {
        String document = null;
        for (Entry entry : entries) {
            String name = entry.name().toLowerCase(Locale.ROOT);
            if (name.equals("mimetype") && entry.size() < MAX_MIME_TYPE) {
                String type = new String(entry.bytes(), StandardCharsets.ISO_8859_1);
                if (type.startsWith(OPEN_DOCUMENT + "text")) {
                    return other(input, "an OpenDocument text (.odt)." + CONVERT);
                } else if (type.startsWith(OPEN_DOCUMENT + "spreadsheet")) {
                    return other(input, "an OpenDocument spreadsheet (.ods)." + WORD_ONLY);
                } else if (type.startsWith(OPEN_DOCUMENT + "presentation")) {
                    return other(input, "an OpenDocument presentation (.odp)." + WORD_ONLY);
                } else if (type.startsWith("application/epub")) {
                    return other(input, "an EPUB book." + WORD_ONLY);
                }
            } else if (name.equals("index/document.iwa")) {
                return other(input, "an Apple Pages, Numbers or Keynote file. From Pages, export it to Word.");
            } else if (name.equals("word/document.xml")) {
                return input.damaged("the parts [Content_Types].xml and _rels/.rels are missing", null);
            } else if (name.endsWith("/[content_types].xml")) {
                String folder = entry.name().substring(0, entry.name().lastIndexOf('/'));
                return unknown(input, "a zip of the folder " + folder + ". Zip what is inside that folder instead.");
            } else if (document == null && name.endsWith(".docx")) {
                document = entry.name();
            }
        }
        return unknown(
                input,
                document == null
                        ? "a zip archive, but not a Word document: it has no [Content_Types].xml."
                        : "a zip archive that holds " + document + ". Unpack it first.");
    }

    static OpenException other(Input input, String what) {
        return input.refuse(Reason.OTHER_FORMAT, "it is " + what);
    }

    static OpenException unknown(Input input, String what) {
        return input.refuse(Reason.NOT_A_WORD_FILE, "it is " + what);
    }
}
