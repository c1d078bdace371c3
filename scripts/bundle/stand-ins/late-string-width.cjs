// This package sets up Unicode segmentation as it loads, for one rule of markdownlint that is off by default.
module.exports = (...args) => require("./package-string-width.cjs").default(...args);
