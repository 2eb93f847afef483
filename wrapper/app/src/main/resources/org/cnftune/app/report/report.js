"use strict";

// Names come from users' files. ECharts sees them only as the results of formatter functions, never
// as keys or templates, and tooltips are text nodes.

const clock = document.querySelector("main").dataset.clock;
const COLOURS = ["#52606d", "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const LINES = ["solid", "dashed", "dotted"];
const SHORTEST = 0.001; // A logarithmic axis has no zero.

const rounded = (value) => String(Number(value.toPrecision(value < 1000 ? 3 : 6)));
const percent = (share) => `${(100 * share).toFixed(1)} %`;

/** A name cut in the middle to fit, without the characters that XML forbids. */
function label(name, most) {
  const letters = [...name.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ")];
  const half = Math.floor(most / 2);
  return (letters.length <= most ? letters : [...letters.slice(0, half), "…", ...letters.slice(1 - half)]).join("");
}

function tooltip(lines) {
  const formatter = (item) =>
    Object.assign(document.createElement("div"), { className: "tip", textContent: lines(item).join("\n") });
  return { trigger: "item", confine: true, formatter };
}

function axis(name, nameGap, more) {
  return {
    name,
    nameGap,
    nameLocation: "middle",
    axisLine: { show: true, onZero: false },
    axisTick: { show: true },
    axisLabel: { formatter: rounded, hideOverlap: true },
    splitLine: { lineStyle: { color: "#edf0f3" } },
    ...more,
  };
}

/** Whole powers of ten around the times. */
function logRange(times) {
  const least = Math.max(SHORTEST, times.reduce((a, b) => Math.min(a, b)));
  const low = Math.floor(Math.log10(least));
  const high = Math.ceil(Math.log10(times.reduce((a, b) => Math.max(a, b), least)));
  return { type: "log", min: Number(`1e${low}`), max: Number(`1e${Math.max(high, low + 1)}`) };
}

const GRID = { left: 62, right: 20, top: 42, bottom: 44 };

function curves(list, point, more) {
  return {
    legend: { type: "scroll", top: 8, show: list.length > 1, formatter: (i) => label(list[i].name, 30) },
    grid: GRID,
    series: list.map((curve, i) => ({
      name: String(i),
      type: "line",
      symbol: "circle",
      symbolSize: curve.points.length > 100 ? 2 : 6,
      lineStyle: { width: 1.8, type: LINES[Math.floor(i / COLOURS.length) % LINES.length] },
      data: curve.points.map(point),
      ...more,
    })),
  };
}

const guide = (type, data) => ({
  type: "line",
  silent: true,
  symbol: "none",
  z: 1,
  lineStyle: { type, width: 1, color: "#8593a0" },
  data,
});

function cactus(plot) {
  const lines = ({ seriesIndex, dataIndex }) => {
    const [solved, seconds] = plot.curves[seriesIndex].points[dataIndex];
    return [plot.curves[seriesIndex].name, `${rounded(solved)} solved within ${rounded(seconds)} s each`];
  };
  return {
    ...curves(plot.curves, ([solved, seconds]) => [solved, Math.max(seconds, SHORTEST)]),
    tooltip: tooltip(lines),
    xAxis: axis("instances solved", 28, { min: 0, max: plot.instances, minInterval: 1 }),
    yAxis: axis(`${clock} seconds`, 46, logRange(plot.curves.flatMap((curve) => curve.points.map((p) => p[1])))),
  };
}

function scatter(plot) {
  const range = logRange(plot.points.flatMap((point) => point.slice(0, 2)));
  const solved = (point) => point[3] === 1 && point[4] === 1;
  const groups = [plot.points.filter(solved), plot.points.filter((point) => !solved(point))];
  const dots = (points, name, symbol, color) => ({
    name,
    type: "scatter",
    symbol,
    symbolSize: 9,
    progressive: 0,
    itemStyle: { color, opacity: 0.7 },
    data: points.map((point) => point.slice(0, 2).map((seconds) => Math.max(seconds, SHORTEST))),
  });
  
  const time = (seconds, share) =>
    share === 0 ? "unsolved" : `${rounded(seconds)} s${share < 1 ? `, ${percent(share)} of runs solved` : ""}`;
  const lines = ({ seriesIndex, dataIndex }) => {
    const [x, y, instance, xSolved, ySolved] = groups[seriesIndex][dataIndex];
    return [instance, `${plot.baseline}: ${time(x, xSolved)}`, `${plot.system}: ${time(y, ySolved)}`];
  };
  const { min, max } = range;
  const { cutoff } = plot;
  return {
    legend: { top: 8, itemWidth: 10, itemHeight: 10, data: ["solved by both", "unsolved"] },
    grid: GRID,
    tooltip: tooltip(lines),
    xAxis: axis(`${label(plot.baseline, 26)} (${clock} seconds)`, 28, range),
    yAxis: axis(`${label(plot.system, 26)} (${clock} seconds)`, 46, range),
    series: [
      dots(groups[0], "solved by both", "circle", COLOURS[1]),
      dots(groups[1], "unsolved", "triangle", COLOURS[2]),
      guide("solid", [[min, min], [max, max]]),
      guide("dashed", cutoff > 0 && cutoff <= max ? [[min, cutoff], [cutoff, cutoff], [cutoff, min]] : []),
    ],
  };
}

function speedup({ points }) {
  const times = logRange(points.map((point) => point[0]));
  const widest = points.reduce((most, point) => Math.max(most, Math.abs(Math.log2(point[1]))), 1);
  const top = 2 ** Math.ceil(widest);
  const lines = ({ dataIndex }) => {
    const [seconds, ratio, instance] = points[dataIndex];
    return [instance, `original: ${rounded(seconds)} s`, `speed-up: ${rounded(ratio)} ×`];
  };
  const dot = ([seconds, ratio]) => ({ value: [seconds, ratio], itemStyle: { color: COLOURS[ratio < 1 ? 2 : 1] } });
  return {
    grid: GRID,
    tooltip: tooltip(lines),
    xAxis: axis(`original (${clock} seconds)`, 28, times),
    yAxis: axis("speed-up", 46, { type: "log", logBase: 2, min: 1 / top, max: top }),
    series: [
      { type: "scatter", symbolSize: 9, progressive: 0, data: points.map(dot) },
      guide("solid", [[times.min, 1], [times.max, 1]]),
    ],
  };
}

function trajectory(plot) {
  const points = plot.curves.flatMap((curve) => curve.points);
  const end = points.reduce((latest, point) => Math.max(latest, point[0]), 0);
  const [unit, length] = end > 3 * 3600 ? ["hours", 3600] : end > 600 ? ["minutes", 60] : ["seconds", 1];
  const range = logRange(points.map((point) => point[1]));
  const lines = ({ seriesIndex, dataIndex }) => {
    const [elapsed, par10, description] = plot.curves[seriesIndex].points[dataIndex];
    return [`${rounded(par10)} s after ${rounded(elapsed / length)} ${unit}`, description];
  };
  return {
    ...curves(plot.curves, ([elapsed, par10]) => [elapsed / length, Math.max(par10, SHORTEST)], { step: "end" }),
    color: [...COLOURS.slice(1), COLOURS[0]],
    tooltip: tooltip(lines),
    xAxis: axis(`${unit} of search`, 28, { min: 0 }),
    yAxis: axis("training cost (seconds)", 46, range.max / range.min > 101 ? range : { min: 0 }),
  };
}

function importance({ bars, measure }) {
  const name = (i) => bars[i][0].split(" × ").map((part) => label(part, 24)).join("\n× ");
  const lines = ({ dataIndex }) => {
    const [parameters, share, spread] = bars[dataIndex];
    return [parameters, `${percent(share)} ± ${percent(spread)}`];
  };
  return {
    grid: { left: 10, right: 52, top: 14, bottom: 26, containLabel: true },
    tooltip: tooltip(lines),
    xAxis: axis(measure, 28, { min: 0, splitNumber: 4 }),
    yAxis: {
      type: "category",
      inverse: true,
      data: bars.map((bar, i) => String(i)),
      axisTick: { show: false },
      axisLabel: { formatter: name, interval: 0, fontSize: 11 },
    },
    series: {
      type: "bar",
      barMaxWidth: 18,
      color: COLOURS[1],
      label: { show: true, position: "right", formatter: ({ dataIndex }) => percent(bars[dataIndex][1]) },
      data: bars.map((bar) => 100 * bar[1]),
    },
  };
}

/** The browser serialises the drawing, because it escapes text and ECharts' own export does not. */
function save(element) {
  const svg = new XMLSerializer().serializeToString(element.querySelector("svg"));
  const href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  Object.assign(document.createElement("a"), { href, download: `${element.dataset.kind}.svg` }).click();
}

for (const element of document.querySelectorAll(".plot")) {
  const draw = { cactus, scatter, speedup, trajectory, importance }[element.dataset.kind];
  const chart = echarts.init(element, null, { renderer: "svg" });
  chart.setOption({
    animation: false,
    backgroundColor: "#fff",
    color: COLOURS,
    textStyle: { color: "#52606d" },
    ...draw(JSON.parse(element.dataset.plot)),
  });
  new ResizeObserver(() => chart.resize()).observe(element);
  element.closest("figure").querySelector("button").addEventListener("click", () => save(element));
}
