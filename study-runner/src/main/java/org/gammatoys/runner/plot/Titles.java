package org.gammatoys.runner.plot;

/** A plot's title, and those of its axes. */
public record Titles(String top, String x, String y) {}
