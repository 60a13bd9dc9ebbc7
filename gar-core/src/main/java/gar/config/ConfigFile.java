package gar.config;

import java.nio.file.Path;

/** A file of the config in force, with the text that it had when it was loaded. */
public record ConfigFile(Path path, String text) {}
