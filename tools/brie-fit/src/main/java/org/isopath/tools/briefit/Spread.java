package org.isopath.tools.briefit;

/**
 * The SD of a normal random effect, found by Fisher scoring. A weak log-normal prior decides where
 * the data cannot, as when no cell has two fragments of one event.
 */
final class Spread {
  private static final double TYPICAL = 2;
  private static final double MIN = 0.05;
  private static final double MAX = 10;

  /** No step changes the variance by more than this factor. */
  private static final double MAX_FACTOR = 4;

  private double sd = TYPICAL;
  private double lastMove;
  private double damping = 1;

  double sd() {
    return sd;
  }

  /**
   * Takes one step, and returns by how much it changed the log of the SD.
   *
   * @param slope the derivative of the log marginal likelihood by the log of the SD
   * @param information the Fisher information on the log of the SD
   */
  double step(double slope, double information) {
    double factor = 1 + 2 * (slope - Math.log(sd / TYPICAL)) / (information + 1);
    double move = Math.log(Math.max(1 / MAX_FACTOR, Math.min(MAX_FACTOR, factor))) / 2;
    // The information is a Gaussian approximation, so steps may overshoot.
    boolean swings = move * lastMove < 0 && Math.abs(move) > Math.abs(lastMove) / 2;
    damping = swings ? damping / 2 : Math.min(1, 1.25 * damping);
    lastMove = move;
    double previous = sd;
    sd = Math.max(MIN, Math.min(MAX, sd * Math.exp(damping * move)));
    return Math.abs(Math.log(sd / previous));
  }
}
