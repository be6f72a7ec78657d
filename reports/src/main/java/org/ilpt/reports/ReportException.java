package org.ilpt.reports;

import org.ilpt.reports.format.ResultsException;

/** A results folder that cannot be read, or a report that cannot be written. The message is one line. */
public final class ReportException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ReportException(ResultsException fault) {
        super(fault.getMessage(), fault);
    }
}
