package org.ilpt.reports;

import org.ilpt.reports.internal.text.Fault;

/** A results folder that cannot be read, or a report that cannot be written. The message is one line. */
public final class ReportException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ReportException(Fault fault) {
        super(fault.getMessage(), fault);
    }
}
