package org.feedernet.model;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * For other programs to use: every later release keeps it working. On a package this covers its public types, but for
 * those that are {@link Internal} or deprecated.
 *
 * <p>A deprecated type was public in a release without being meant for other programs. It keeps working too, but new
 * programs should not build on it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface Api {}
