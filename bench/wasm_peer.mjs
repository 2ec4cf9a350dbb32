// node wasm_peer.mjs PEER MODEL.mps SECONDS PACKAGES
// Gives a model that `shiftclass export` wrote to a WebAssembly build of cp-sat, scip or highs, from the
// folder where npm installed them. It prints JSON: the seconds of the solving alone, and what was proved.
/* eslint-env node */
import {readFileSync} from "fs";
import {createRequire} from "module";

const [peer, file, limit, packages] = process.argv.slice(2);
const load = createRequire(packages + "/");
const workers = 8; // CP-SAT runs its full portfolio from so many on, however few cores there are.

/** @typedef {{whole: boolean, most: number, cost: number}} Column */
/** @typedef {{isEquation: boolean, side: number, terms: [string, number][]}} Row */
/** @typedef {{columns: Map<string, Column>, rows: Map<string, Row>}} Model */
/** @typedef {{status: string, value?: number, seconds: number}} Outcome */

/** @param {string} text @returns {Model} */
function readModel(text) {
  const columns = new Map();
  const rows = new Map();
  let section = "";
  let whole = false;
  for (const line of text.split("\n")) {
    const [first, second, third, fourth] = line.trim().split(" ");
    if (!line.startsWith(" ")) section = first;
    else if (section === "ROWS" && first !== "N") rows.set(second, {isEquation: first === "E", side: 0, terms: []});
    else if (first === "MARKER") whole = third === "'INTORG'";
    else if (section === "COLUMNS" && second === "objective") columns.set(first, {whole, most: 0, cost: Number(third)});
    else if (section === "COLUMNS") rows.get(second).terms.push([first, Number(third)]);
    else if (section === "RHS") rows.get(second).side = Number(third);
    else if (section === "BOUNDS") columns.get(third).most = Number(fourth);
  }
  return {columns, rows};
}

/** @template Value @param {() => Value | Promise<Value>} solve @returns {Promise<[Value, number]>} */
async function timed(solve) {
  const started = process.hrtime.bigint();
  const value = await solve();
  return [value, Number(process.hrtime.bigint() - started) / 1e9];
}

/** @param {Model} model @returns {Promise<Outcome>} */
async function byCpSat({columns, rows}) {
  const {CpModel, CpSolver, weightedSum} = load("or-tools-wasm/cp-sat");
  await new CpSolver().solve(new CpModel(), {numWorkers: 1}); // This loads the module.
  const model = new CpModel();
  const variables = new Map([...columns].map(([name, {most}]) => [name, model.newIntVar(0, most, name)]));
  for (const {isEquation, side, terms} of rows.values()) {
    const sum = weightedSum(terms.map(([name]) => variables.get(name)), terms.map(([, entry]) => entry));
    model.addLinearConstraint(sum, isEquation ? side : -1e9, side);
  }
  const paid = [...columns].filter(([, {cost}]) => cost !== 0);
  if (paid.length > 0) model.minimize(weightedSum(paid.map(([name]) => variables.get(name)), paid.map(([, {cost}]) => cost)));
  const solver = new CpSolver();
  const status = solver.statusName(await solver.solve(model, {numWorkers: workers, maxTimeInSeconds: Number(limit)})).toLowerCase();
  return {status, value: status === "optimal" && paid.length > 0 ? solver.objectiveValue() : 0, seconds: solver.wallTime};
}

/** @param {Model} model @returns {Promise<Outcome>} */
async function byScip({columns, rows}) {
  const {MPSolver, MPSolverParameters, initMPSolver} = load("or-tools-wasm/mp-solver");
  await initMPSolver();
  const solver = MPSolver.CreateSolver("SCIP");
  const variables = new Map([...columns].map(([name, {whole, most}]) => [name, solver.Var(0, most, whole, name)]));
  for (const [name, {cost}] of columns) if (cost !== 0) solver.Objective().SetCoefficient(variables.get(name), cost);
  for (const {isEquation, side, terms} of rows.values()) {
    const row = solver.Constraint(isEquation ? side : -solver.infinity(), side);
    for (const [name, entry] of terms) row.SetCoefficient(variables.get(name), entry);
  }
  solver.SetTimeLimit(1000 * Number(limit));
  const parameters = new MPSolverParameters();
  parameters.SetDoubleParam(MPSolverParameters.RELATIVE_MIP_GAP, 0);
  const [code, seconds] = await timed(() => solver.Solve(parameters));
  const status = code === MPSolver.OPTIMAL ? "optimal" : code === MPSolver.INFEASIBLE ? "infeasible" : "unknown";
  return {status, value: status === "optimal" ? solver.Objective().Value() : 0, seconds};
}

/** @param {string} text @returns {Promise<Outcome>} */
async function byHighs(text) {
  const highs = await load("highs")();
  const model = highs.createModel({format: "mps", data: text});
  model.options.set({output_flag: false, mip_rel_gap: 0, time_limit: Number(limit)});
  const [, seconds] = await timed(() => model.run());
  const names = {[highs.constants.modelStatus.optimal]: "optimal", [highs.constants.modelStatus.infeasible]: "infeasible"};
  return {status: names[model.getModelStatus()] || "unknown", value: model.getObjectiveValue(), seconds};
}

const text = readFileSync(file, "utf8");
(peer === "highs" ? byHighs(text) : (peer === "scip" ? byScip : byCpSat)(readModel(text))).then((outcome) => {
  console.log(JSON.stringify(outcome));
  process.exit(0); // The solvers' threads would keep it running.
});
