package dev.nxconfig.config;

/** A file's content, and its name as the user gave it. */
@SuppressWarnings("ArrayRecordComponent") // The bytes are only passed on, never compared.
public record ConfigFile(String name, byte[] bytes) {}
