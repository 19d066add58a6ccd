/** Compiles and renders templates, with Mustache tags and with merge fields. */
@NullMarked
package io.github.docrange.internal.template;

import org.jspecify.annotations.NullMarked;
