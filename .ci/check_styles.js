// Holds each declaration of the style sheets that are named against the grammar of CSS. Debian has
// css-tree, on which the usual validators are built, and none of those.
/* eslint-env node */
"use strict";
const fs = require("fs");
const css = require("css-tree");

// Newer than css-tree's tables, or of SVG or @page. The tests in Chromium print with them.
const unlisted = ["page", "size", "print-color-adjust", "vector-effect"];

for (const file of process.argv.slice(2)) {
  /** @param {number} line @param {string} message @returns {void} */
  const report = (line, message) => {
    console.error(`${file}:${line}: ${message}`);
    process.exitCode = 1;
  };
  const tree = css.parse(fs.readFileSync(file, "utf8"), {positions: true, onParseError: (error) => report(error.line, error.message)});
  for (const node of css.findAll(tree, (own) => own.type === "Declaration")) {
    if (node.property.startsWith("--") || unlisted.includes(node.property) || css.generate(node.value).includes("var(")) continue;
    const {error} = css.lexer.matchDeclaration(node);
    if (error) report(node.loc.start.line, error.message);
  }
}
