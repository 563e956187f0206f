package dev.bodkin;

/**
 * The heap that a searcher holds on to, in bytes, as the sum of its tables. The buffers of running
 * searches are not counted.
 *
 * @param now what it holds at this moment
 * @param atMost what no text and no use can make it exceed
 */
public record MemoryUse(long now, long atMost) {}
