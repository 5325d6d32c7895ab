package org.isopath.tools.splicereport.internal.sashimi;

/**
 * An SVG path of straight lines, in few bytes: points are rounded to whole pixels and written as
 * steps, and a level stretch is one step. Most of the size of a page is such paths.
 */
final class Polyline {
  private final StringBuilder text = new StringBuilder();
  private long x;
  private long y;

  /** The length of the level stretch that ends here and is not yet written. */
  private long level;

  Polyline(double x, double y) {
    this.x = Math.round(x);
    this.y = Math.round(y);
    text.append('M').append(this.x).append(' ').append(this.y);
  }

  Polyline to(double nextX, double nextY) {
    long across = Math.round(nextX) - x;
    long down = Math.round(nextY) - y;
    if (down == 0) {
      level += across;
    } else {
      text.append(level()).append(across == 0 ? "v" : "l" + across + " ").append(down);
      level = 0;
    }
    x += across;
    y += down;
    return this;
  }

  @Override
  public String toString() {
    return text + level();
  }

  private String level() {
    return level == 0 ? "" : "h" + level;
  }
}
