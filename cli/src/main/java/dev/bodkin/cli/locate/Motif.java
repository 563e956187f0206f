package dev.bodkin.cli.locate;

/**
 * A pattern as the user gave it.
 *
 * @param origin the option, or the file and line, to name in a message
 */
record Motif(String name, String letters, String origin) {}
