/** The tuned path: cheap filters name the starts worth a look, and verifiers look. */
@NullMarked
package dev.bodkin.filter;

import org.jspecify.annotations.NullMarked;
