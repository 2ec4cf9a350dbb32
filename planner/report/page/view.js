// What is to be shown: the jobs of a period, those that a search finds, and their rows.
"use strict";

/** @type {Roster} */
const roster = JSON.parse(byId("data").textContent || "");
roster.jobs.sort((x, y) => x.start - y.start);

/** @param {string} id @returns {HTMLElement} */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Text is only ever set as text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {string} className @param {...(Node | string)} content
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function make(tag, className, ...content) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  element.append(...content);
  return element;
}

/** Without case and accents.
 * @param {string} text @returns {string} */
function plain(text) {
  return text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase().trim();
}

/** @param {number} count @param {string} noun @returns {string} */
function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {Period} period @returns {Job[]} */
function jobsOf(period) {
  return roster.jobs.filter((job) => job.start < period.own[1] && (job.finish > period.own[0] || job.start >= period.own[0]));
}

/** @param {Lane} lane @param {Period} period @returns {Interval[]} */
function dutyIn(lane, period) {
  return lane.duty.filter(([begin, end]) => begin < period.shown[1] && end > period.shown[0]);
}

/** @param {Job} job @returns {string} */
function whenText(job) {
  return job.day && !job.hours.startsWith(job.day) ? `${job.day} ${job.hours}` : job.hours;
}

/** @param {Job} job @returns {string} */
function notesText(job) {
  return [job.way && `after ${job.way}`, job.facts, job.columns, job.was && `was with ${job.was}`].filter(Boolean).join("; ");
}

/** @param {Job} job @returns {string} */
function jobText(job) {
  const who = job.lane < 0 ? `${roster.left.toLowerCase()}. ${job.reason}` : roster.lanes[job.lane].name;
  return [`${job.name}: ${whenText(job)}`, notesText(job), who].filter(Boolean).join("; ");
}

class Search {
  /** The whole name of a person finds that person alone, and not all who have it inside theirs.
   * @param {string} text */
  constructor(text) {
    const words = plain(text);
    const names = roster.lanes.map((lane) => plain(lane.name));
    const isWhole = names.includes(words);
    this.isEmpty = words === "";
    this.lanes = names.map((name) => (isWhole ? name === words : name.includes(words)));
    /** @type {Set<Job>} */
    this.jobs = new Set(this.isEmpty ? [] : roster.jobs.filter(
      (job) => this.lanes[job.lane] || (isWhole ? plain(job.name) === words : plain(job.name).includes(words))));
  }

  /** @param {Job} job @returns {boolean} */
  finds(job) {
    return this.isEmpty || this.jobs.has(job);
  }
}

/** @param {Job[]} jobs @returns {Map<number, Job[]>} */
function byLane(jobs) {
  /** @type {Map<number, Job[]>} */
  const lanes = new Map();
  for (const job of jobs) {
    const own = lanes.get(job.lane) || [];
    own.push(job);
    lanes.set(job.lane, own);
  }
  return lanes;
}

/** Each takes the next row in turn that is free, so that thousands at once stay quick.
 * @param {Job[]} jobs @returns {Row[]} */
function droppedRows(jobs) {
  /** @type {Row[]} */
  const rows = [];
  let next = 0;
  for (const job of jobs) {
    const isFree = (/** @type {Row} */ row) => row.jobs[row.jobs.length - 1].finish <= job.start;
    let row = rows.slice(0, 40).find(isFree);
    if (!row && rows.length > 40 && isFree(rows[next = (next + 1) % rows.length])) row = rows[next];
    if (row) row.jobs.push(job);
    else rows.push({name: roster.left, jobs: [job]});
  }
  return rows;
}

/** @param {Period} period @param {Search} search @returns {Row[]} */
function rowsOf(period, search) {
  const lanes = byLane(jobsOf(period));
  /** @type {Row[]} */
  const rows = [];
  roster.lanes.forEach((lane, index) => {
    const jobs = lanes.get(index) || [];
    const isThere = lane.named || jobs.length > 0;
    if ((isThere && search.lanes[index]) || jobs.some((job) => search.finds(job))) rows.push({name: lane.name, lane, jobs});
  });
  return rows.concat(droppedRows((lanes.get(-1) || []).filter((job) => search.finds(job))));
}
