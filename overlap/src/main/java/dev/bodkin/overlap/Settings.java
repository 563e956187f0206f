package dev.bodkin.overlap;

import java.util.List;

/** What a finder was built with. */
record Settings(
    int minWords, boolean exact, List<String> templates, int threads, ProgressListener listener) {}
