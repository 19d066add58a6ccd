/**
 * Support for the tests of every module: builds .docx files from a small notation, and spells saved files back in it. It
 * uses no docrange class, so it also checks the library independently. It is not published.
 */
@NullMarked
package io.github.docrange.notation;

import org.jspecify.annotations.NullMarked;
