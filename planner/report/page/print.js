// A sheet for each day. A bar on paper cannot be pointed at, so that each row lists its jobs as well.
"use strict";

// In pixels, what both A4 and US Letter have inside the margins of page.css. The first on which every
// day fits is taken. The last is upright, with the lists beside the bars.
const papers = [
  {name: "wide roomy", width: 980, height: 700, smallest: 0.9},
  {name: "wide", width: 980, height: 700, smallest: 0.8},
  {name: "tall", width: 715, height: 965, smallest: 0.55},
];

/** @param {Job[]} jobs @returns {HTMLElement} */
function jobList(jobs) {
  return make("div", "list", ...jobs.map((job) => make(
    "span", "", job.way ? `[${job.way}] ` : "", `${job.hours} `, make("b", "", job.name),
    job.was === undefined ? " " : "* ", job.columns ? `(${job.columns}) ` : "")));
}

/** @param {Period} period @param {Row[]} rows @param {Search} search @returns {HTMLElement} */
function sheetOf(period, rows, search) {
  const isOff = (/** @type {Row} */ row) => row.jobs.length === 0;
  const sheet = make("div", "sheet", make("h2", "", period.name, make("small", "", byId("answer").textContent || "")));
  sheet.append(axisRow(period, 800));
  for (const row of rows.filter((own) => !isOff(own))) {
    const track = trackOf(row, period, search);
    sheet.append(make("div", "row", make("div", "name", row.name), track, jobList(row.jobs)));
  }
  const dropped = rows.flatMap((row) => row.jobs).filter((job) => job.lane < 0);
  if (dropped.length <= 8) sheet.append(...dropped.map((job) => make("p", "", make("b", "", job.name), `: ${job.reason}`)));
  const remarks = [];
  if (rows.some(isOff)) remarks.push(`No jobs: ${rows.filter(isOff).map((row) => row.name).join(", ")}.`);
  if (rows.some((row) => row.jobs.some((job) => job.was !== undefined))) remarks.push("* Changed since the earlier plan.");
  sheet.append(make("p", "", remarks.join(" ")));
  return sheet;
}

/**
 * Shrinks each sheet until it fits. One that would become too small to read runs on to further pages.
 * All are measured together, since each measurement lays out the whole.
 * @param {HTMLElement[]} sheets @param {typeof papers[0]} paper @returns {boolean} Whether all fit.
 */
function fitSheets(sheets, paper) {
  byId("paper").className = `measured ${paper.name}`;
  let unfit = sheets;
  for (let scale = 1; unfit.length > 0 && scale > paper.smallest - 0.01; scale -= 0.05) {
    for (const sheet of unfit) {
      sheet.style.setProperty("zoom", String(scale));
      sheet.style.width = `${paper.width / scale}px`;
    }
    unfit = unfit.filter((sheet) => sheet.getBoundingClientRect().height > paper.height);
  }
  byId("paper").className = paper.name;
  return unfit.length === 0;
}

/** @param {Period[]} periods @param {Search} search @returns {void} */
function drawSheets(periods, search) {
  const days = periods.map((period) => ({period, rows: rowsOf(period, search)})).filter(
    ({rows}) => search.isEmpty || rows.some((row) => row.jobs.length > 0));
  const sheets = days.map(({period, rows}) => sheetOf(period, rows, search));
  byId("paper").replaceChildren(...sheets);
  if (fitSheets(sheets, papers[0]) || fitSheets(sheets, papers[1])) return;
  days.forEach(({period}, k) => sheets[k].children[1].replaceWith(axisRow(period, 280)));
  fitSheets(sheets, papers[2]);
}
