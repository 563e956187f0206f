/** The text of documents as people hand them in. A parser is loaded at its format's first file. */
@NullMarked
package dev.bodkin.input.document;

import org.jspecify.annotations.NullMarked;
