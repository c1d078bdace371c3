import { formatCount } from "../../text/amounts.js";
import { withExactNumbers } from "../exact-json.js";
import { tryParseJson } from "../json.js";
import { limits, pastLimit, tooDeep } from "../limits.js";
import { needsNoSurvey } from "./count-keys.js";
import { locateInJson } from "./locate-json.js";
import { readKey, scanJson, withoutBlobs } from "./scan-json.js";
import type { Key, Parsed, RepeatedKey, SyntaxFault } from "./source-file.js";

export async function parseJson(text: string, name: string): Promise<Parsed | SyntaxFault> {
  try {
    return { ...readValue(text, name), locate: (paths) => locateInJson(text, paths) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) {
      throw error;
    }
    const { explainJson } = await import("./explain-json.js");
    return explainJson(text);
  }
}

/** Parsing this much is quick and safe whatever it holds, so the limits can wait until afterwards. */
const longestParsedFirst = 4 * 2 ** 20;

function readValue(text: string, name: string): Pick<Parsed, "value" | "repeatedKeys"> {
  // A text that fails is still surveyed, since only one within the limits can be explained.
  const early = text.length <= longestParsedFirst ? tryParseJson(text) : undefined;
  const outline = withoutBlobs(text);
  const repeatedKeys = early !== undefined && needsNoSurvey(outline, early) ? [] : survey(text, name);
  return { value: withExactNumbers(early ?? JSON.parse(text), text, outline), repeatedKeys };
}

interface OpenContainer {
  /** Of the member or item that is being read. */
  key: Key;
  /** Where each key was first seen. */
  seen?: Map<string, number>;
}

/** Enforces the limits before any value is built, and finds the repeated keys that `JSON.parse` hides. */
function survey(text: string, name: string): RepeatedKey[] {
  const repeatedKeys: RepeatedKey[] = [];
  const open: OpenContainer[] = [];
  let current: OpenContainer = { key: "" };
  let containers = 0;
  let values = 0;

  function countValue(): void {
    values += 1;
    if (values > limits.values) {
      throw pastLimit(name, `has more than ${formatCount(limits.values)} values`);
    }
    if (typeof current.key === "number") {
      current.key += 1;
    }
  }

  scanJson(text, {
    key(start, end) {
      const key = readKey(text, start, end);
      current.key = key;
      current.seen ??= new Map();
      const first = current.seen.get(key);
      if (first === undefined) {
        current.seen.set(key, start);
      } else {
        const path = [...open.slice(1).map((outer) => outer.key), key];
        repeatedKeys.push({ path, first, repeat: start });
        if (repeatedKeys.length > limits.repeatedKeys) {
          throw pastLimit(name, `has more than ${formatCount(limits.repeatedKeys)} repeated keys`);
        }
      }
    },
    scalar: countValue,
    open(_start, isArray) {
      countValue();
      open.push(current);
      current = { key: isArray ? -1 : "", seen: undefined };
      containers += 1;
      if (open.length > limits.nesting) {
        throw tooDeep(name);
      }
      if (containers > limits.containers) {
        throw pastLimit(name, `has more than ${formatCount(limits.containers)} objects and arrays`);
      }
    },
    close() {
      current = open.pop() ?? current;
    },
  });
  return repeatedKeys;
}
