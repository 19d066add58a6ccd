package io.github.docrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.docrange.form.ProtectionKind;
import io.github.docrange.testing.Fixture;
import io.github.docrange.testing.Saved;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.poi.poifs.crypt.HashAlgorithm;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;

class ProtectionTest {
    @Test
    void eachKindIsSavedAndCanBeEnded() {
        for (ProtectionKind kind : ProtectionKind.values()) {
            Saved saved = Saved.of(Fixture.doc("a").protection().protect(kind));
            assertThat(saved.xml("word/settings.xml").contains("trackRevisions"))
                    .isEqualTo(kind == ProtectionKind.TRACKED_CHANGES);
            Protection protection = saved.reopen().protection();
            assertThat(protection.kind()).contains(kind);
            assertThat(protection.hasPassword()).isFalse();
            assertThat(Saved.of(protection.unprotect()).reopen().protection().kind())
                    .isEmpty();
        }
    }

    @Test
    void poiAcceptsOurPassword() throws IOException {
        byte[] bytes = Doc.create()
                .protection()
                .protect(ProtectionKind.FORMS, "sésame")
                .toBytes();
        try (XWPFDocument poi = new XWPFDocument(new ByteArrayInputStream(bytes))) {
            assertThat(poi.isEnforcedFillingFormsProtection()).isTrue();
            assertThat(poi.validateProtectionPassword("sésame")).isTrue();
        }
    }

    @Test
    void weAcceptPoisPasswordAndNoOther() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (XWPFDocument poi = new XWPFDocument()) {
            poi.enforceReadonlyProtection("right", HashAlgorithm.sha1);
            poi.write(bytes);
        }
        Protection protection = Doc.open(bytes.toByteArray()).protection();
        assertThatThrownBy(() -> protection.unprotect("wrong")).hasMessageContaining("password is wrong");
        assertThat(protection.kind()).contains(ProtectionKind.READ_ONLY);
        protection.unprotect("right");
        assertThat(protection.kind()).isEmpty();
    }
}
