/**
 * Reads users' files: a source, decompressed and decoded. It prints nothing and knows no flags. No
 * package of this module is public API.
 */
@NullMarked
package dev.bodkin.input;

import org.jspecify.annotations.NullMarked;
