package org.ilpt.baselines.command;

import org.ilpt.baselines.BaselineException;

/** Words the failure of a user's command. */
public final class CommandFailure {
    private CommandFailure() {}

    public static BaselineException of(String cause) {
        return new BaselineException("the command", cause);
    }
}
