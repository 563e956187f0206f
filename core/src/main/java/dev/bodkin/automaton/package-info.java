/** Aho-Corasick: the trie, and the two forms in which it is walked. */
@NullMarked
package dev.bodkin.automaton;

import org.jspecify.annotations.NullMarked;
