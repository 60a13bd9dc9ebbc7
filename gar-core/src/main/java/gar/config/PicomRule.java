package gar.config;

import org.jspecify.annotations.Nullable;

/**
 * Effects for some windows. What is null stays as the settings have it.
 *
 * @param match a condition in picom's own syntax
 */
public record PicomRule(
    String match,
    @Nullable Integer cornerRadius,
    @Nullable Double opacity,
    @Nullable Boolean shadow,
    @Nullable Boolean blurBackground) {}
