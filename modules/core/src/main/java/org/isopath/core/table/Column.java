package org.isopath.core.table;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Documents a component of a row record, which is one column of a {@link Table}. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Column {
  /** What the column holds, as the manual shows it. */
  String value();

  /** The column's name, where it is not the component's name in snake case. */
  String name() default "";

  /** Whether a table that is read may lack this column, which is then false, NaN or empty. */
  boolean optional() default false;
}
