/** Values for forms: what control to make, and how a document is protected. */
@NullMarked
package io.github.docrange.form;

import org.jspecify.annotations.NullMarked;
