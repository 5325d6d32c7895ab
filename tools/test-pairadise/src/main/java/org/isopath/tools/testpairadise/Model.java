package org.isopath.tools.testpairadise;

/** A way to judge the pairs of an event. Thread-safe. */
interface Model {
  Inference infer(Pairs pairs);
}
