// The rows of the chart, for the screen and for paper. All is placed in per cent of the period, so
// that zooming changes one width.
"use strict";

/** @type {WeakMap<Element, Job>} */
const jobOfBar = new WeakMap();

/** @param {Period} period @param {number} time @returns {number} */
function percentAt(period, time) {
  const [begin, end] = period.shown;
  return Math.min(100, Math.max(0, (100 * (time - begin)) / (end - begin))) || 0;
}

/**
 * @template {HTMLElement} Box
 * @param {Box} box @param {Period} period @param {number} begin @param {number} end @returns {Box}
 */
function placed(box, period, begin, end) {
  box.style.left = `${percentAt(period, begin)}%`;
  box.style.width = `${percentAt(period, end) - percentAt(period, begin)}%`;
  return box;
}

/** @param {Period} period @param {number} width @returns {HTMLElement} */
function axisRow(period, width) {
  const track = make("div", "track");
  let free = 0;
  for (const [time, label] of period.ticks) {
    const x = (percentAt(period, time) * width) / 100;
    const room = 7 * label.length + 8;
    if (x < free || x + room > width + 8) continue;
    free = x + room;
    track.append(placed(make("span", "tick", label), period, time, time));
  }
  return make("div", "row axis", make("div", "name"), track);
}

/** Jobs in progress against the people on duty.
 * @param {Period} period @returns {HTMLElement} */
function demandRow(period) {
  const first = roster.demand.findIndex(([time]) => time > period.shown[0]);
  const steps = roster.demand.slice(Math.max(0, first - 1)).filter(([time]) => time < period.shown[1]);
  const peak = steps.reduce((most, [, needed, staff]) => Math.max(most, needed, staff), 1);
  const picture = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  picture.setAttribute("viewBox", `0 0 100 ${peak * 1.1}`);
  picture.setAttribute("preserveAspectRatio", "none");
  picture.setAttribute("role", "img");
  picture.setAttribute("aria-label", "Jobs in progress, red where there are too many, against a line for those on duty");
  /** @type {[string, (needed: number, staff: number) => number][]} */
  const curves = [["short", (needed) => needed], ["met", Math.min], ["staff", (_, staff) => staff]];
  for (const [name, level] of curves) {
    const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
    const moves = steps.map(([time, needed, staff]) => `H${percentAt(period, time).toFixed(2)}V${peak * 1.1 - level(needed, staff)}`);
    path.setAttribute("class", name);
    path.setAttribute("d", `M0 ${peak * 1.1}${moves.join("")}H100V${peak * 1.1}`);
    picture.append(path);
  }
  const name = make("div", "name", `Needed, and on duty (line); up to ${peak}`);
  return make("div", "row demand", name, make("div", "track", picture));
}

/** @param {Row} row @param {Period} period @param {Search} search @returns {HTMLElement} */
function trackOf(row, period, search) {
  const track = make("div", "track");
  for (const [begin, end] of row.lane ? dutyIn(row.lane, period) : []) track.append(placed(make("div", "duty"), period, begin, end));
  if (!track.hasChildNodes() && row.jobs.length === 0) track.append(make("span", "off", "off"));
  for (const job of row.jobs) {
    const bar = placed(make("button", "job", job.name), period, job.start, job.finish);
    bar.classList.toggle("dropped", job.lane < 0);
    bar.classList.toggle("changed", job.was !== undefined);
    bar.classList.toggle("faint", !search.finds(job));
    bar.tabIndex = -1;
    bar.setAttribute("aria-label", jobText(job));
    jobOfBar.set(bar, job);
    track.append(bar);
  }
  return track;
}

/** @param {Period} period @returns {HTMLElement} */
function gridOf(period) {
  return make("div", "grid", ...period.ticks.map(([time]) => placed(make("div", ""), period, time, time)));
}

/** The width of the period at which nine bars in ten have room for their name.
 * @param {Period} period @param {Row[]} rows @returns {number} */
function readableWidth(period, rows) {
  const widths = rows.flatMap((row) => row.jobs).map(
    (job) => ((Math.min(job.name.length, 16) * 3.9 + 26) * (period.shown[1] - period.shown[0])) / (job.finish - job.start));
  widths.sort((x, y) => x - y);
  return Math.min(widths[Math.floor(0.9 * widths.length)] || 0, 6000);
}
