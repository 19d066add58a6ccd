package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.docrange.form.ProtectionKind;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import org.apache.poi.poifs.crypt.CryptoFunctions;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class ProtectionAsInWordTest {
    private static final String OPEN_SECTIONS = """
            <w:p><w:pPr><w:sectPr><w:formProt w:val="false"/></w:sectPr></w:pPr></w:p>\
            <w:p/><w:sectPr><w:formProt w:val="0"/></w:sectPr>""";

    @Test
    void formsProtectionCoversEverySectionAndIsNoRevision() {
        Doc doc = Fixture.ofXml(OPEN_SECTIONS).open();
        doc.tracking("Ann", () -> doc.protection().protect(ProtectionKind.FORMS));
        Saved saved = Saved.of(doc);
        assertThat(saved.elements("word/document.xml", "sectPr")).hasSize(2);
        assertThat(saved.elements("word/document.xml", "formProt")).isEmpty();
    }

    @Test
    void otherKindsLeaveTheSectionsAlone() {
        Doc doc = Fixture.ofXml(OPEN_SECTIONS).open().protection().protect(ProtectionKind.READ_ONLY);
        assertThat(Saved.of(doc).elements("word/document.xml", "formProt")).hasSize(2);
    }

    @Test
    void aRestrictionHoldsUnlessItIsTurnedOff() {
        assertThat(protection("w:enforcement='0'").kind()).isEmpty();
        Protection protection = protection("");
        assertThat(protection.kind()).contains(ProtectionKind.READ_ONLY);
        assertThat(Saved.of(protection.unprotect()).xml("word/settings.xml")).doesNotContain("documentProtection");
    }

    @Test
    void aStrictFileGetsTheIsoHash() throws NoSuchAlgorithmException {
        String password = "longer than fifteen, é";
        Saved saved = Saved.of(FormattingTest.strict("a").protection().protect(ProtectionKind.FORMS, password));
        Element setting =
                saved.elements("word/settings.xml", "documentProtection").get(0);
        assertThat(setting.getAttribute("w:hashValue"))
                .isEqualTo(hash(
                        password,
                        setting.getAttribute("w:saltValue"),
                        Integer.parseInt(setting.getAttribute("w:spinCount"))));
        assertThat(saved.reopen().protection().isPassword(password)).isTrue();
        assertThat(saved.reopen().protection().isPassword(password + "!")).isFalse();
    }

    @Test
    void eitherHashIsAccepted() throws NoSuchAlgorithmException {
        for (String input : new String[] {"right", CryptoFunctions.xorHashPasswordReversed("right")}) {
            Protection protection =
                    protection("w:algorithmName='SHA-512' w:spinCount='9' w:saltValue='c2FsdA==' w:hashValue='"
                            + hash(input, "c2FsdA==", 9) + "'");
            assertThat(protection.isPassword("right")).isTrue();
            assertThat(protection.isPassword("wrong")).isFalse();
        }
    }

    private static Protection protection(String attributes) {
        return Fixture.of("a")
                .part("settings", "<w:documentProtection w:edit='readOnly' " + attributes + "/>")
                .open()
                .protection();
    }

    private static String hash(String input, String salt, int rounds) throws NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-512");
        digest.update(Base64.getDecoder().decode(salt));
        byte[] hash = digest.digest(input.getBytes(StandardCharsets.UTF_16LE));
        for (int round = 0; round < rounds; round++) {
            digest.update(hash);
            hash = digest.digest(ByteBuffer.allocate(4)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(round)
                    .array());
        }
        return Base64.getEncoder().encodeToString(hash);
    }
}
