"use strict";

// Names come from users' files. ECharts sees them only as the results of formatter functions, never
// as keys or templates, and tooltips are text nodes.

const clock = document.querySelector("main").dataset.clock;
const COLOURS = ["#7b8794", "#1f86c7", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"];
const LINES = ["solid", "dashed", "dotted"];
const SIGNS = ["━━", "╍╍", "┉┉"];

/** Each kind of change has a colour and a mark of its own, and a sign for the legend. */
const CHANGES = {
  "newly unsolved": { color: COLOURS[2], symbol: "triangle", sign: "▲" },
  slower: { color: COLOURS[2], symbol: "diamond", sign: "◆" },
  "unsolved by both": { color: COLOURS[0], symbol: "rect", sign: "■" },
  "within noise": { color: COLOURS[0], symbol: "emptyCircle", sign: "○" },
  faster: { color: COLOURS[1], symbol: "circle", sign: "●" },
  "newly solved": { color: COLOURS[3], symbol: "triangle", symbolRotate: 180, sign: "▼" },
};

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

const GRID = { left: 62, right: 20, top: 16, bottom: 44 };

/** The keys become the legend. A series is named by its key's number. */
function curves(list, point, more, colours = COLOURS) {
  const keys = list.map(({ name }, i) => ({ name, color: colours[i % colours.length], sign: SIGNS[Math.floor(i / colours.length) % LINES.length] }));
  return {
    keys, grid: GRID,
    series: list.map((curve, i) => ({
      name: String(i), type: "line", color: keys[i].color, symbol: "circle", symbolSize: curve.points.length > 100 ? 2 : 6,
      lineStyle: { width: 1.8, type: LINES[SIGNS.indexOf(keys[i].sign)] },
      data: curve.points.map(point), ...more,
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

/** A series of dots for each kind of change, placed by the two systems' times. */
function changes(plot, place, guides) {
  const time = (seconds, share) =>
    share === 0 ? "unsolved" : `${rounded(seconds)} s${share < 1 ? `, ${percent(share)} of runs solved` : ""}`;
  const lines = ({ seriesIndex, dataIndex }) => {
    const [before, after, instance, solvedBefore, solvedAfter] = plot.kinds[seriesIndex].points[dataIndex];
    return [instance, `${plot.baseline}: ${time(before, solvedBefore)}`, `${plot.system}: ${time(after, solvedAfter)}`];
  };
  const dots = ({ name, points }, i) => ({
    name: String(i), type: "scatter", symbolSize: 9, progressive: 0, z: 9 - i, ...CHANGES[name],
    data: points.map((point) => place(...timesOf(point))),
  });
  return {
    keys: plot.kinds.map(({ name }) => ({ name, ...CHANGES[name] })), grid: GRID, tooltip: tooltip(lines),
    series: [...plot.kinds.map(dots), ...guides],
  };
}

const timesOf = (point) => point.slice(0, 2).map((seconds) => Math.max(seconds, SHORTEST));
const allTimes = (plot) => plot.kinds.flatMap((kind) => kind.points.map(timesOf));

function scatter(plot) {
  const range = logRange(allTimes(plot).flat());
  const { min, max } = range;
  const { cutoff } = plot;
  const guides = [
    guide("solid", [[min, min], [max, max]]),
    guide("dashed", cutoff > 0 && cutoff <= max ? [[min, cutoff], [cutoff, cutoff], [cutoff, min]] : []),
  ];
  return {
    ...changes(plot, (before, after) => [before, after], guides),
    xAxis: axis(`${label(plot.baseline, 26)} (${clock} seconds)`, 28, range),
    yAxis: axis(`${label(plot.system, 26)} (${clock} seconds)`, 46, range),
  };
}

function speedup(plot) {
  const times = logRange(allTimes(plot).map(([before]) => before));
  const widest = allTimes(plot).reduce((most, [before, after]) => Math.max(most, Math.abs(Math.log2(before / after))), 1);
  const top = Math.ceil(widest);
  // ECharts rounds the ends of a logarithmic axis as it does the data, so this one holds the logarithms.
  const ratios = { min: -top, max: top, minInterval: 1, axisLabel: { formatter: (power) => rounded(2 ** power) } };
  return {
    ...changes(plot, (before, after) => [before, Math.log2(before / after)], [guide("solid", [[times.min, 0], [times.max, 0]])]),
    xAxis: axis(`${label(plot.baseline, 26)} (${clock} seconds)`, 28, times),
    yAxis: axis("speed-up", 46, ratios),
  };
}

function trajectory(plot) {
  const points = plot.curves.flatMap((curve) => curve.points);
  const end = points.reduce((latest, point) => Math.max(latest, point[0]), 0);
  const [unit, length] = end > 3 * 3600 ? ["hours", 3600] : end > 600 ? ["minutes", 60] : ["seconds", 1];
  const range = logRange(points.map((point) => point[1]));
  const place = ([elapsed, par10]) => [elapsed / length, Math.max(par10, SHORTEST)];
  const lines = ({ seriesIndex, dataIndex }) => {
    const [elapsed, par10, description] = plot.curves[seriesIndex]?.points[dataIndex] ?? plot.winner;
    return [`${rounded(par10)} s after ${rounded(elapsed / length)} ${unit}`, description];
  };
  const drawn = curves(plot.curves, place, { step: "end" }, [COLOURS[1], ...COLOURS.slice(3)]);
  const mark = { formatter: "winner", show: true };
  drawn.series.push({
    type: "scatter", symbol: "diamond", symbolSize: 16, color: COLOURS[2], z: 9, label: { ...mark, position: "top" },
    ...(plot.winner.length > 0
      ? { data: [place(plot.winner)] }
      : { markLine: { silent: true, symbol: "none", label: mark, data: [{ xAxis: end / length }], precision: 9 } }),
  });
  return {
    ...drawn, grid: { ...GRID, top: 28, right: 28 }, tooltip: tooltip(lines),
    xAxis: axis(`${unit} of search`, 28, { min: 0 }),
    yAxis: axis("training cost (seconds)", 46, range.max / range.min > 101 ? range : { min: 0 }),
  };
}

function importance({ bars, measure, most }) {
  const name = (i) => bars[i][0].split(" × ").map((part) => label(part, 36)).join("\n× ");
  const figure = (i) => `${(100 * bars[i][1]).toFixed(1)} ± ${percent(bars[i][2])}`;
  const lines = ({ dataIndex }) => [bars[dataIndex][0], figure(dataIndex)];
  return {
    grid: { left: 10, right: 84, top: 14, bottom: 26, containLabel: true },
    tooltip: tooltip(lines),
    xAxis: axis(measure, 28, { min: 0, max: most, splitNumber: 4 }),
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
      label: { show: true, position: "right", formatter: ({ dataIndex }) => figure(dataIndex) },
      data: bars.map((bar) => 100 * bar[1]),
    },
  };
}

/** A legend of check boxes, which wraps and which the keyboard can reach. */
function legend(chart, keys) {
  const box = Object.assign(document.createElement("div"), { className: "legend" });
  keys.forEach(({ name, color, sign }, i) => {
    const shown = Object.assign(document.createElement("input"), { type: "checkbox", checked: true });
    shown.addEventListener("change", () => chart.dispatchAction({ type: "legendToggleSelect", name: String(i) }));
    const key = Object.assign(document.createElement("span"), { textContent: sign, ariaHidden: "true" });
    key.style.color = color;
    box.appendChild(document.createElement("label")).append(shown, key, name);
  });
  return box;
}

/** A saved plot holds its legend. The browser serialises it, because it escapes text and ECharts' own export does not. */
function save(element, option, names) {
  const sheet = document.createElement("div");
  const legendHeight = 22 * names.length;
  const chart = echarts.init(sheet, null, { renderer: "svg", width: element.clientWidth, height: element.clientHeight + legendHeight });
  const { selected } = echarts.getInstanceByDom(element).getOption().legend[0];
  chart.setOption({
    ...option, grid: { ...option.grid, top: option.grid.top + legendHeight },
    legend: { data: names.map((name, i) => String(i)), orient: "vertical", left: GRID.left, top: 6, itemGap: 8, selected, formatter: (i) => label(names[i], 60) },
  });
  const svg = new XMLSerializer().serializeToString(sheet.querySelector("svg"));
  chart.dispose();
  const href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  Object.assign(document.createElement("a"), { href, download: `${element.dataset.kind}.svg` }).click();
}

/** Draws the plots of some kinds, each by the function of its name. */
function drawAll(kinds) {
  for (const element of document.querySelectorAll(".plot")) {
    if (!Object.hasOwn(kinds, element.dataset.kind)) continue;
    const { keys = [], ...drawn } = kinds[element.dataset.kind](JSON.parse(element.dataset.plot));
    const option = { animation: false, backgroundColor: "#fff", textStyle: { color: "#52606d" }, legend: { show: false }, ...drawn };
    const chart = echarts.init(element, null, { renderer: "svg" });
    chart.setOption(option);
    if (keys.length > 0) element.before(legend(chart, keys));
    new ResizeObserver(() => {
      chart.resize();
      // With this the drawing can be scaled to the paper.
      element.querySelector("svg").setAttribute("viewBox", `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
    }).observe(element);
    element.closest("figure").querySelector("button").addEventListener("click", () => save(element, option, keys.map((key) => key.name)));
  }
}

drawAll({ cactus, scatter, speedup, trajectory, importance });
