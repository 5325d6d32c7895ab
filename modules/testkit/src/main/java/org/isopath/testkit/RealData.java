package org.isopath.testkit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIf;

/** Marks tests that read public data through {@link DataFiles#real}. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Tag("real-data")
@EnabledIf(
    value = "org.isopath.testkit.DataFiles#hasRealData",
    disabledReason = "the public test data is absent; give its folder with -Disopath.data=")
public @interface RealData {}
