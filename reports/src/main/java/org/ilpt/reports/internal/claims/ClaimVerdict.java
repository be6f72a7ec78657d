package org.ilpt.reports.internal.claims;

import java.util.Locale;

/** What runs say about a claim. */
public enum ClaimVerdict {
    SUPPORTED,
    CONTRADICTED,
    CANNOT_TELL;

    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
