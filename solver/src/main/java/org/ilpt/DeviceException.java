package org.ilpt;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A device could not take a search, or failed during it, as when its driver was reset. The best solution until then is not lost. */
public final class DeviceException extends InputException {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Solution best;

    /** Takes the device's fault, and the search's best solution if it had one. */
    public DeviceException(InputException fault, Optional<Solution> best) {
        super(String.valueOf(fault.getMessage()), fault);
        this.best = best.orElse(null);
    }

    /** Returns the best solution before the fault, which has passed the {@link Checker}. */
    public Optional<Solution> best() {
        return Optional.ofNullable(best);
    }
}
