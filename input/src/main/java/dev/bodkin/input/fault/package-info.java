/** Why a file could not be read. */
@NullMarked
package dev.bodkin.input.fault;

import org.jspecify.annotations.NullMarked;
