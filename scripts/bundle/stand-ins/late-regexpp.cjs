// Stands in for the parser of regular expressions until it is used, since most documents have no pattern to run.
module.exports = {
  get RegExpParser() {
    return require("./package-regexpp.cjs").RegExpParser;
  },
};
