package io.github.docrange;

import io.github.docrange.error.DocException;
import io.github.docrange.internal.property.PropertyStore;
import io.github.docrange.internal.property.Variables;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/**
 * The document's properties and variables. Names are compared without regard to case, and changes are never tracked.
 *
 * <p>The built-in properties have the names that DOCPROPERTY knows: Title, Subject, Author, Keywords, Comments, Category,
 * ContentStatus, LastSavedBy, RevisionNumber, CreateTime, LastSavedTime, LastPrinted, Company, Manager, Template and
 * HyperlinkBase. Any other name is that of a custom property.
 */
public final class DocProperties {
    private final PropertyStore store;
    private final Variables variables;

    DocProperties(Doc doc) {
        store = new PropertyStore(doc.document);
        variables = new Variables(doc.document);
    }

    /** Lists the properties that the document has, the built-in ones first. */
    public List<String> names() {
        return store.names();
    }

    /** Gives a property as text. A date reads as in {@code 2026-03-01T09:30:00Z}. */
    public Optional<String> get(String name) {
        return Optional.ofNullable(store.find(name)).map(PropertyStore.Stored::text);
    }

    /** Sets a property to a text. Fields show it after {@link Fields#update()}. */
    public DocProperties set(String name, String value) {
        store.set(name, "vt:lpwstr", value);
        return this;
    }

    /** Sets a property to a whole number. */
    public DocProperties set(String name, int value) {
        store.set(name, "vt:i4", Integer.toString(value));
        return this;
    }

    /** Sets a property to a finite number. */
    public DocProperties set(String name, double value) {
        if (!Double.isFinite(value)) {
            throw new DocException("The property " + name + " cannot be " + value + ".");
        }
        store.set(name, "vt:r8", BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
        return this;
    }

    /** Sets a property to yes or no. */
    public DocProperties set(String name, boolean value) {
        store.set(name, "vt:bool", Boolean.toString(value));
        return this;
    }

    /** Sets a property to a moment, to the second. */
    public DocProperties set(String name, Instant value) {
        store.set(name, "vt:filetime", value.truncatedTo(ChronoUnit.SECONDS).toString());
        return this;
    }

    /** Removes a property, and tells whether it was there. */
    public boolean remove(String name) {
        return store.remove(name);
    }

    /** Lists the document variables. */
    public List<String> variableNames() {
        return variables.names();
    }

    /** Gives a document variable. */
    public Optional<String> variable(String name) {
        return Optional.ofNullable(variables.get(name));
    }

    /** Sets a document variable, which DOCVARIABLE shows and Word's dialogs do not. */
    public DocProperties setVariable(String name, String value) {
        variables.set(name, value);
        return this;
    }

    /** Removes a document variable, and tells whether it was there. */
    public boolean removeVariable(String name) {
        return variables.remove(name);
    }
}
