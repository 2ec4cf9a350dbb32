// The day, the search, the zoom and the keys.
"use strict";

const chart = byId("chart");
const dayChoice = /** @type {HTMLSelectElement} */ (byId("day"));
const searchBox = /** @type {HTMLInputElement} */ (byId("search"));
const state = {
  search: new Search(""),
  /** Of the period, in pixels. Nothing until it is chosen.
   * @type {number | undefined} */
  width: undefined,
  printsOneDay: false,
};

/** @returns {Period} */
function period() {
  return roster.periods[dayChoice.selectedIndex];
}

/** @returns {HTMLElement} */
function board() {
  return /** @type {HTMLElement} */ (chart.firstElementChild);
}

/** @returns {number} */
function nameWidth() {
  return /** @type {HTMLElement} */ (chart.querySelector(".name")).offsetWidth;
}

/** Keeps the middle where it is.
 * @param {number} wanted @returns {number} */
function zoomTo(wanted) {
  const room = chart.clientWidth - nameWidth();
  const middle = (chart.scrollLeft + room / 2) / (board().offsetWidth - nameWidth());
  const width = Math.min(Math.max(wanted, room), 200000);
  board().style.width = `${width + nameWidth()}px`;
  board().children[1].replaceWith(axisRow(period(), width));
  if (chart.scrollLeft > 0) chart.scrollLeft = middle * width - room / 2;
  return width;
}

/** @param {Row} row @returns {HTMLElement} */
function screenRow(row) {
  const name = make("div", "name", row.name);
  name.title = row.name;
  if (row.lane) name.addEventListener("click", () => lookFor(searchBox.value === row.name ? "" : row.name));
  return make("div", row.lane ? "row" : "row left", name, trackOf(row, period(), state.search));
}

/** @returns {void} */
function draw() {
  const rows = rowsOf(period(), state.search);
  const content = make("div", "board", gridOf(period()), axisRow(period(), 0), demandRow(period()));
  addInSteps(content, rows, screenRow, (row) => 5 + row.jobs.length);
  chart.replaceChildren(content);
  zoomTo(state.width === undefined ? readableWidth(period(), rows) : state.width);
  const first = chart.querySelector(".job:not(.faint)");
  if (first instanceof HTMLElement) first.tabIndex = 0;
  if (first instanceof HTMLElement && !state.search.isEmpty) chart.scrollLeft = first.offsetLeft - 40;
  drawTables(period(), state.search);
}

/** Goes to a day on which something is found.
 * @param {string} text @returns {void} */
function lookFor(text) {
  searchBox.value = text;
  const search = (state.search = new Search(text));
  const [first] = search.jobs;
  if (first && !jobsOf(period()).some((job) => search.finds(job)))
    dayChoice.selectedIndex = roster.periods.findIndex((own) => first.start < own.own[1]);
  byId("found").textContent = search.isEmpty ? "" : `${counted(search.jobs.size, "job")} found`;
  draw();
}

/** @param {number} days @returns {void} */
function turn(days) {
  dayChoice.selectedIndex = Math.min(Math.max(dayChoice.selectedIndex + days, 0), roster.periods.length - 1);
  draw();
}

/** In the nearest row that has jobs, the one nearest in time.
 * @param {HTMLElement} bar @param {"nextElementSibling" | "previousElementSibling"} way @returns {Element | undefined} */
function barBeside(bar, way) {
  let row = bar.closest(".row");
  do row = row && row[way];
  while (row && !row.querySelector(".job"));
  const distance = (/** @type {Element} */ other) => Math.abs(other.getBoundingClientRect().x - bar.getBoundingClientRect().x);
  return row ? [...row.querySelectorAll(".job")].sort((x, y) => distance(x) - distance(y))[0] : undefined;
}

/** @param {KeyboardEvent} event @returns {void} */
function moveInChart(event) {
  const bar = event.target;
  if (!(bar instanceof HTMLElement) || !jobOfBar.has(bar)) return;
  const bars = [...chart.querySelectorAll(".job")];
  /** @type {Record<string, () => Element | undefined>} */
  const moves = {
    ArrowRight: () => bars[bars.indexOf(bar) + 1],
    ArrowLeft: () => bars[bars.indexOf(bar) - 1],
    ArrowDown: () => barBeside(bar, "nextElementSibling"),
    ArrowUp: () => barBeside(bar, "previousElementSibling"),
    Home: () => bars[0],
    End: () => bars[bars.length - 1],
  };
  if (!(event.key in moves)) return;
  event.preventDefault();
  const next = moves[event.key]();
  if (next instanceof HTMLElement) next.focus();
}

/** @param {Event} event @returns {void} */
function describe(event) {
  const bar = event.target;
  const job = bar instanceof HTMLElement && jobOfBar.get(bar);
  if (!job) return;
  byId("details").textContent = jobText(job);
  if (event.type !== "focusin") return;
  for (const other of chart.querySelectorAll(".job[tabindex='0']")) other.setAttribute("tabindex", "-1");
  bar.tabIndex = 0;
}

/** @type {Record<string, () => void>} */
const buttons = {
  "earlier": () => turn(-1),
  "later": () => turn(1),
  "zoom-in": () => (state.width = zoomTo((board().offsetWidth - nameWidth()) * 1.5)),
  "zoom-out": () => (state.width = zoomTo((board().offsetWidth - nameWidth()) / 1.5)),
  "zoom-fit": () => zoomTo((state.width = 0)),
  "print-day": () => {
    state.printsOneDay = true;
    window.print();
  },
  "print-all": () => window.print(),
};
for (const [id, action] of Object.entries(buttons)) byId(id).addEventListener("click", action);
for (const type of ["focusin", "pointerover", "click"]) chart.addEventListener(type, describe);
chart.addEventListener("keydown", moveInChart);
dayChoice.addEventListener("change", draw);
searchBox.addEventListener("input", () => lookFor(searchBox.value));
byId("controls").addEventListener("submit", (event) => event.preventDefault());
window.addEventListener("beforeprint", () => drawSheets(state.printsOneDay ? [period()] : roster.periods, state.search));
window.addEventListener("afterprint", () => {
  state.printsOneDay = false;
  byId("paper").replaceChildren();
});

const explaining = /** @type {HTMLDetailsElement} */ (byId("explaining"));
explaining.hidden = explaining.children.length === 1;
explaining.open = window.innerWidth > 700;
dayChoice.append(...roster.periods.map((own) => new Option(own.name)));
draw();
