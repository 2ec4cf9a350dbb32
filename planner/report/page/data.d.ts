// What page.cpp writes for the script. Times only place things, and are counted from the first period.

type Interval = [number, number];

interface Period {
  name: string;
  /** It has the jobs that overlap this. */
  own: Interval;
  shown: Interval;
  ticks: [number, string][];
}

interface Lane {
  name: string;
  /** A named person has a row on every day. */
  named: boolean;
  total: string;
  /** Such as "7:30 of 8:00 in a day". */
  caps?: string;
  duty: Interval[];
}

/** A job with one of its people. */
interface Job {
  name: string;
  /** -1 if it is dropped. */
  lane: number;
  start: number;
  finish: number;
  hours: string;
  day?: string;
  facts?: string;
  /** What the other columns of its row say, such as "Postcode: N1 7GU". */
  columns?: string;
  /** The travel and the pause before it, such as "travel 0:12". */
  way?: string;
  reason?: string;
  /** Who had it in the earlier plan, if that has changed. */
  was?: string;
}

interface Roster {
  noun: string;
  /** What the jobs without a lane are called. */
  left: string;
  periods: Period[];
  lanes: Lane[];
  jobs: Job[];
  /** From each time on: the people who are needed, and those on duty. */
  demand: [number, number, number][];
}

/** One line of the chart. Dropped jobs have no lane, and take as many lines as they need. */
interface Row {
  name: string;
  lane?: Lane;
  jobs: Job[];
}
