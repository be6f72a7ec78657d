package org.ilpt.reports.format;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says how the column of a record component differs from the default: required, in place, and named in snake case. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
@interface CsvField {
    String name() default "";

    /** Whether a file without this column is refused. Otherwise its fields count as empty. */
    boolean required() default true;

    /** Whether the column follows all others, as one does that a later release added. */
    boolean last() default false;

    Syntax syntax() default Syntax.ANY;

    /** What a text must look like. */
    enum Syntax {
        ANY,
        /** A run's key, which names files and so holds no path. */
        KEY,
        /** {@link Pairs}. */
        PAIRS
    }
}
