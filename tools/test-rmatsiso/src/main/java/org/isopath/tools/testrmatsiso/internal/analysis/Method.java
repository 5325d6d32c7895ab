package org.isopath.tools.testrmatsiso.internal.analysis;

/** A test of one hypothesis, ready for any module. Several threads may use it. */
public interface Method {
  TestResult test(ModuleData module);
}
