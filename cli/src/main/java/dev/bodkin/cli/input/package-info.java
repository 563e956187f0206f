/** The one place that turns a path into content: opening, decompression, encodings, line ends. */
@NullMarked
package dev.bodkin.cli.input;

import org.jspecify.annotations.NullMarked;
