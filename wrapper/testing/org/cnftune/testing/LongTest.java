package org.cnftune.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** A test that only CI runs, so that {@code mvn verify} stays under five minutes. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Tag("long")
@EnabledIfEnvironmentVariable(named = "CNFTUNE_LONG_TESTS", matches = ".+")
public @interface LongTest {}
