/**
 * Chooses the filter: first by estimated costs, and then by trying the best few on the text. Only
 * speed depends on anything here. Costs are in processor cycles for a unit of text.
 */
@NullMarked
package dev.bodkin.choice;

import org.jspecify.annotations.NullMarked;
