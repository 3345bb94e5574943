package dev.nxconfig.config;

/** @param name as the user gave it, for messages */
@SuppressWarnings("ArrayRecordComponent") // The bytes are only passed on, never compared.
public record ConfigFile(String name, byte[] bytes) {}
