import { fileNameOf, filesOf } from "../../conformance/case.js";
import type { FiledCase, ToolCase } from "../../conformance/suite.js";
import { toJson } from "../../text/json-text.js";
import { colourJson } from "../render/json-colours.js";
import { checkerLink, type LinkedDocument } from "./checker-link.js";
import { badge, element, withCode } from "./element.js";

type Case = FiledCase | ToolCase;

/** A passing and a failing example side by side. Where there are more, a list chooses among them. */
export function renderExamples(cases: readonly Case[], hasChecker: boolean): HTMLElement {
  const [passing, failing] = [cases.filter((each) => !fails(each)), cases.filter(fails)];
  return element(
    "div",
    { class: "examples" },
    renderColumn("Passing", passing, hasChecker),
    renderColumn("Failing", failing, hasChecker),
  );
}

/** To fail a SHOULD is to draw a warning. */
function fails({ expected, warns }: Case): boolean {
  return warns === true || expected === "invalid" || expected === "fails";
}

function renderColumn(kind: "Passing" | "Failing", cases: Case[], hasChecker: boolean): HTMLElement {
  const options = cases.map(({ description = "" }, index) =>
    element("option", {}, `${index + 1} of ${cases.length}: ${description.replaceAll("`", "")}`),
  );
  const choice = element("select", { "aria-label": `Choose a ${kind.toLowerCase()} example` }, ...options);
  const shown = element("div");
  const show = (): void => {
    const chosen = cases[choice.selectedIndex];
    shown.replaceChildren(...(chosen ? renderCase(chosen, hasChecker) : ["This version has none."]));
  };
  choice.addEventListener("change", show);
  show();
  const heading = element("h3", {}, `${kind} example`);
  return element("section", { class: kind.toLowerCase() }, heading, cases.length > 1 ? choice : "", shown);
}

function renderCase(example: Case, hasChecker: boolean): Node[] {
  const { description = "", expected, warns } = example;
  const verdict = ["valid", "invalid", "fails"].find((word) => word === expected);
  const label = warns ? badge("warning") : verdict && badge(verdict, fails(example) ? "error" : "safe");
  const parts = "given" in example ? givenParts(example) : [...filesOf(example)];
  const linked = hasChecker ? documentOf(example) : undefined;
  const action = "given" in example ? "Open its document in the checker" : "Open in the checker";
  return [
    element("p", {}, label ?? "", " ", ...withCode(description)),
    ...(linked ? [element("p", {}, element("a", { href: checkerLink(linked) }, action))] : []),
    ...parts.map(renderPart),
    ...(verdict ? [] : [renderPart(["expected", toJson(expected)])]),
  ];
}

/** The document comes last, since the call or the expression is what a case for a tool is about. */
function givenParts({ given }: ToolCase): [string, string][] {
  return Object.entries(given)
    .sort(([left], [right]) => Number(left === "document") - Number(right === "document"))
    .map(([name, value]) => [name, typeof value === "string" ? value : toJson(value)]);
}

function documentOf(example: Case): LinkedDocument | undefined {
  if ("given" in example) {
    // A case that gives its document an address is about fetching, which the checker never does.
    const { document, url } = example.given;
    const isLocal = document !== undefined && url === undefined;
    return isLocal ? { content: toJson(document), file: "openrpc.json", files: {} } : undefined;
  }
  const file = fileNameOf(example);
  const { [file]: content = "", ...files } = Object.fromEntries(filesOf(example));
  return { content, file, files };
}

function renderPart([name, text]: [string, string]): HTMLElement {
  const code = colourJson(text).map(({ text, colour }) =>
    colour ? element("span", { class: colour }, text) : text,
  );
  return element("figure", {}, element("figcaption", {}, name), element("pre", { tabindex: "0" }, ...code));
}
