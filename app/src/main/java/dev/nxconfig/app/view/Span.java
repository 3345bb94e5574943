package dev.nxconfig.app.view;

public record Span(String text, Tone tone) {}
