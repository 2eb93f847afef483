"use strict";

// This follows report.js, and builds on its functions.

const SHARES = { min: 0, max: 1, axisLabel: { formatter: (share) => `${Math.round(100 * share)} %` } };

function shareCurves(plot, describe, xAxis, yName) {
  const lines = ({ seriesIndex, dataIndex }) => {
    const { name, points } = plot.curves[seriesIndex];
    return [name, describe(...points[dataIndex])];
  };
  return {
    ...curves(plot.curves, (point) => point, { symbolSize: 4 }, COLOURS.slice(1)),
    tooltip: tooltip(lines),
    xAxis,
    yAxis: axis(yName, 46, SHARES),
  };
}

const lifetimes = (plot) =>
  shareCurves(
    plot,
    (conflicts, share) => `${percent(share)} are still used after ${conflicts} conflicts`,
    axis("conflicts since genesis", 28, { type: "log", min: 1 }),
    "clauses still needed",
  );

const tradeOff = (plot) =>
  shareCurves(
    plot,
    (thrown, kept) => `keeps ${percent(kept)} of the useful, throws away ${percent(thrown)} of the useless`,
    axis("useless clauses thrown away", 28, SHARES),
    "useful clauses kept",
  );

drawAll({ lifetimes, tradeOff });
