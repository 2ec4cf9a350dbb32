// Each person's jobs, and the dropped ones, as tables.
"use strict";

/**
 * Adds the items a few at a time, with a button for more, so that no number of them freezes the page.
 * @template Item
 * @param {HTMLElement} parent @param {Item[]} items @param {(item: Item) => HTMLElement} draw
 * @param {(item: Item) => number} weight
 * @returns {void}
 */
function addInSteps(parent, items, draw, weight) {
  let count = 0;
  for (let load = 0; count < items.length && load < 4000; ++count) {
    load += weight(items[count]);
    parent.append(draw(items[count]));
  }
  if (count === items.length) return;
  const more = make("button", "more", `Show more (${items.length - count} left)`);
  more.addEventListener("click", () => {
    const last = more.previousElementSibling;
    more.remove();
    addInSteps(parent, items.slice(count), draw, weight);
    const next = last && last.nextElementSibling;
    if (!(next instanceof HTMLElement)) return;
    next.tabIndex = -1;
    next.focus();
  });
  parent.append(more);
}

/** @param {string} caption @param {Job[]} jobs @param {boolean} withDays @returns {HTMLElement} */
function jobTable(caption, jobs, withDays) {
  const isDropped = jobs[0].lane < 0;
  const hasNotes = isDropped || jobs.some(notesText);
  const headings = ["Time", "Job"].concat(hasNotes ? [isDropped ? "Reason" : "Notes"] : []);
  const body = make("tbody", "");
  addInSteps(body, jobs, (job) => {
    const cells = [withDays ? whenText(job) : job.hours, job.name];
    if (hasNotes) cells.push(isDropped ? [job.reason, notesText(job) && `(${notesText(job)})`].join(" ") : notesText(job));
    return make("tr", job.was === undefined ? "" : "changed", ...cells.map((cell) => make("td", "", cell)));
  }, () => 4);
  const head = make("thead", "", make("tr", "", ...headings.map((heading) => make("th", "", heading))));
  return make("table", isDropped ? "dropped-jobs" : "", make("caption", "", caption), head, body);
}

/** A search lists what it finds on all days.
 * @param {Period} period @param {Search} search @returns {void} */
function drawTables(period, search) {
  const lanes = byLane(search.isEmpty ? jobsOf(period) : [...search.jobs]);
  const dropped = lanes.get(-1);
  const scope = search.isEmpty ? period.name : "found on all days";
  const people = make("div", "people");
  addInSteps(people, [...lanes].filter(([lane]) => lane >= 0).sort(([x], [y]) => x - y), ([index, jobs]) => {
    const lane = roster.lanes[index];
    const hours = `${lane.total} in the whole plan${lane.caps ? `; nearest to a cap: ${lane.caps}` : ""}`;
    return jobTable(`${lane.name}: ${counted(jobs.length, "job")} (${hours})`, jobs, !search.isEmpty);
  }, ([, jobs]) => 10 + jobs.length);
  byId("tables").replaceChildren(make("h2", "", `Jobs by ${roster.noun}, ${scope}`), people);
  if (dropped) {
    byId("tables").prepend(make("h2", "", `${roster.left}, ${scope}`), jobTable(counted(dropped.length, "job"), dropped, !search.isEmpty));
  }
}
