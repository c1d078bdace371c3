import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { packagePath } from "../src/package/package-path.js";

const entries = ["src/index.ts", "src/check/index.ts", "src/service/index.ts"];
const program = ts.createProgram(entries.map(packagePath), {
  module: ts.ModuleKind.NodeNext,
  noLib: true,
  types: [],
});
const checker = program.getTypeChecker();

const original = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

function exportsOf(entry) {
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(packagePath(entry))));
}

/** The types of this package that a declaration names, outside bodies and private members. */
function typesNamedIn(node, found = []) {
  if (
    ts.isBlock(node) ||
    (ts.isPropertyDeclaration(node) || ts.isMethodDeclaration(node) ? isPrivate(node) : false)
  ) {
    return found;
  }
  if (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) {
    const symbol = checker.getSymbolAtLocation(node.typeName ?? node.expression);
    const declaration = symbol && original(symbol).declarations?.[0];
    const isOurs = declaration && !program.isSourceFileFromExternalLibrary(declaration.getSourceFile());
    if (isOurs && ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) {
      found.push(original(symbol));
    }
  }
  ts.forEachChild(node, (child) => void typesNamedIn(child, found));
  return found;
}

function isPrivate(member) {
  return Boolean(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private);
}

test.each(entries)("%s exports each type that its signatures use", (entry) => {
  const exported = new Set(exportsOf(entry).map(original));
  const reached = new Set(exported);
  for (const symbol of reached) {
    for (const used of symbol.declarations.flatMap((declaration) => typesNamedIn(declaration))) {
      reached.add(used);
    }
  }
  const missing = [...reached].filter((symbol) => !exported.has(symbol));
  expect(
    missing.map(({ name, declarations }) => `${name} ${declarations[0].getSourceFile().fileName}`),
  ).toEqual([]);
});

test.each(entries)("the library's reference names each export of %s", (entry) => {
  const reference = readFileSync(packagePath("docs/library.md"), "utf8");
  const names = exportsOf(entry).map(({ name }) => name);
  expect(names.filter((name) => !new RegExp(`\`(new )?${name}\\b`).test(reference))).toEqual([]);
});
