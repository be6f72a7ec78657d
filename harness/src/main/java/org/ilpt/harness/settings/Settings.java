package org.ilpt.harness.settings;

import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ilpt.reports.format.Pairs;

/** Immutable values for some {@link Setting}s, each in its standard spelling, or for the placeholders of a command. */
public final class Settings {
    public static final Settings NONE = new Settings(new TreeMap<>());

    private final SortedMap<String, String> values;

    private Settings(SortedMap<String, String> values) {
        this.values = Collections.unmodifiableSortedMap(values);
    }

    /**
     * Returns one setting with its value as the user typed it.
     *
     * @throws org.ilpt.InputException if the value is bad
     */
    public static Settings of(String name, String text) {
        return new Settings(new TreeMap<>(Map.of(name, Setting.named(name).standardise(text))));
    }

    /** Returns one setting of a command, whose value is any text. */
    public static Settings verbatim(String name, String text) {
        return new Settings(new TreeMap<>(Map.of(name, text)));
    }

    /** Reads what {@link #toString} wrote. */
    public static Settings parse(String pairs) {
        return new Settings(new TreeMap<>(Pairs.split(pairs)));
    }

    /** Returns those of these settings that have one of the names. */
    public Settings only(Collection<String> names) {
        SortedMap<String, String> kept = new TreeMap<>(values);
        kept.keySet().retainAll(names);
        return new Settings(kept);
    }

    public Settings without(String name) {
        SortedMap<String, String> kept = new TreeMap<>(values);
        kept.remove(name);
        return new Settings(kept);
    }

    /** Returns these settings and the others, whose values win. */
    public Settings and(Settings others) {
        SortedMap<String, String> merged = new TreeMap<>(values);
        merged.putAll(others.values);
        return new Settings(merged);
    }

    public Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** Returns whether they put the chains on another device than the CPU. */
    public boolean usesDevice() {
        return !values.getOrDefault("device", "cpu").equals("cpu");
    }

    /** Returns the values by name, in alphabetical order. */
    public Map<String, String> values() {
        return values;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Settings that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    /** Returns {@code name=value} pairs in alphabetical order, joined by spaces. Keys of runs depend on this form. */
    @Override
    public String toString() {
        return Pairs.join(values);
    }
}
