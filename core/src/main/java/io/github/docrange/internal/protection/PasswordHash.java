package io.github.docrange.internal.protection;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.xml.Node;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.poifs.crypt.CryptoFunctions;
import org.apache.poi.poifs.crypt.HashAlgorithm;

/**
 * Hashes a protection password as Word does. A Strict file has the hash of the password itself, as ISO 29500 defines
 * it. Any other has the hash of a legacy key that is made of the password. POI is loaded only when this class is used.
 */
final class PasswordHash {
    private static final int ROUNDS = 100_000;
    private static final int MOST_ROUNDS = 10_000_000;

    private PasswordHash() {}

    static void write(Node setting, String password, boolean strict) {
        byte[] salt = new byte[16];
        new SecureRandom().nextBytes(salt);
        Base64.Encoder base64 = Base64.getEncoder();
        String hash = base64.encodeToString(
                hash(strict ? password : legacyKey(password), HashAlgorithm.sha512, salt, ROUNDS));
        if (strict) {
            setting.set("algorithmName", "SHA-512")
                    .set("hashValue", hash)
                    .set("saltValue", base64.encodeToString(salt))
                    .set("spinCount", ROUNDS);
        } else {
            setting.set("cryptProviderType", "rsaAES")
                    .set("cryptAlgorithmClass", "hash")
                    .set("cryptAlgorithmType", "typeAny")
                    .set("cryptAlgorithmSid", 14)
                    .set("cryptSpinCount", ROUNDS)
                    .set("hash", hash)
                    .set("salt", base64.encodeToString(salt));
        }
    }

    static boolean matches(Node setting, String password) {
        int rounds = setting.intAttr("cryptSpinCount", setting.intAttr("spinCount", 0));
        if (rounds > MOST_ROUNDS) {
            throw new DocException("Cannot check the protection password: the file asks for " + rounds
                    + " rounds of hashing, and the limit is " + MOST_ROUNDS + ".");
        }
        try {
            Base64.Decoder base64 = Base64.getMimeDecoder();
            byte[] salt = base64.decode(setting.attr("salt", setting.attr("saltValue", "")));
            byte[] stored = base64.decode(setting.attr("hash", setting.attr("hashValue", "")));
            // The attributes do not tell which input was hashed: other programs mix the two schemes.
            HashAlgorithm algorithm = algorithm(setting);
            return MessageDigest.isEqual(stored, hash(legacyKey(password), algorithm, salt, rounds))
                    || MessageDigest.isEqual(stored, hash(password, algorithm, salt, rounds));
        } catch (IllegalArgumentException | EncryptedDocumentException e) {
            throw new DocException("Cannot check the protection password: " + e.getMessage(), e);
        }
    }

    private static HashAlgorithm algorithm(Node setting) {
        String name = setting.attr("algorithmName", setting.attr("cryptAlgorithmSid", "4"));
        return switch (name) {
            case "1" -> HashAlgorithm.md2;
            case "3" -> HashAlgorithm.md5;
            case "4" -> HashAlgorithm.sha1;
            case "12" -> HashAlgorithm.sha256;
            case "13" -> HashAlgorithm.sha384;
            case "14" -> HashAlgorithm.sha512;
            default -> HashAlgorithm.fromString(name);
        };
    }

    /** Gives the 32-bit key that old versions of Word made of a password's first 15 characters, in hexadecimal. */
    private static String legacyKey(String password) {
        return CryptoFunctions.xorHashPasswordReversed(password);
    }

    /** Hashes the salt and the input in UTF-16, and then in each round the last hash and the round's number. */
    private static byte[] hash(String input, HashAlgorithm algorithm, byte[] salt, int rounds) {
        return CryptoFunctions.hashPassword(input, algorithm, salt, rounds, false);
    }
}
