import { JobError } from "../report/job-error.js";
import { pathWithoutKeys } from "../text/secrets.js";

const plainSchemes = ["http", "https", "ws", "wss"];
const partNames = ["chain", "messaging protocol", "transport"];

/** One string that names an endpoint: a URL, or `chain+messaging+transport://host/path?options`. */
export class ConnectionString {
  private constructor(
    /** The family of chains, such as `eip155`. A plain URL has none. */
    readonly chain: string | undefined,
    /** Such as `openrpc` or `graphql`. A plain URL has none. */
    readonly messagingProtocol: string | undefined,
    readonly transportProtocol: string,
    /** The URL to connect to: all of a plain URL, and a three-part string less its options. */
    readonly transport: string,
    /** The query of a three-part string. It can be key material, and is never sent. */
    readonly options: Readonly<Record<string, string>>,
  ) {}

  /** Throws a `JobError` that names the faulty part, and quotes nothing that could be a secret. */
  static build(text: string): ConnectionString {
    const [scheme, rest] = splitAtFirst(text.trim(), ":");
    if (rest === undefined || scheme === "" || /[/?@]/.test(scheme)) {
      throw malformed("scheme", 'is missing. Start with "https://", for instance');
    }
    const protocol = scheme.toLowerCase();
    if (plainSchemes.includes(protocol)) {
      return new ConnectionString(undefined, undefined, protocol, checkedUrl(protocol, rest), {});
    }
    const [chain, messaging, transport = ""] = schemeParts(protocol);
    if (rest.includes("#")) {
      throw malformed("fragment", 'is not allowed. Write a "#" as "%23"');
    }
    const [hierPart, query = ""] = splitAtFirst(rest, "?");
    const url = checkedUrl(transport, hierPart);
    return new ConnectionString(chain, messaging, transport, url, parseOptions(query));
  }

  /** The string without its user, password, query and any key in its path, which is safe to show. */
  toString(): string {
    const { protocol, host, pathname } = new URL(this.transport);
    const prefix = this.chain ? `${this.chain}+${this.messagingProtocol}+` : "";
    const slashes = this.transport.startsWith(`${protocol}//`) ? "//" : "";
    return `${prefix}${protocol}${slashes}${host}${pathWithoutKeys(pathname)}`;
  }

  toJSON(): string {
    return this.toString();
  }

  /** What `console.log` shows. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `ConnectionString(${this})`;
  }
}

function malformed(part: string, fault: string): JobError {
  return new JobError(`The connection string's ${part} ${fault}.`);
}

function splitAtFirst(text: string, separator: string): [string, string | undefined] {
  const at = text.indexOf(separator);
  return at === -1 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}

function schemeParts(scheme: string): string[] {
  const parts = scheme.split("+");
  if (parts.length !== partNames.length) {
    throw malformed("scheme", "has to be http, https, ws or wss, or three parts: chain+messaging+transport");
  }
  for (const [index, name] of partNames.entries()) {
    if (!parts[index]) {
      throw malformed(name, "is empty");
    }
    if (!/^[a-z][a-z0-9.-]*$/.test(parts[index])) {
      throw malformed(name, 'has to be a letter followed by letters, digits, "-" or "."');
    }
  }
  return parts;
}

function checkedUrl(protocol: string, rest: string): string {
  const url = `${protocol}:${rest}`;
  const authority = /^\/\/([^/?#]*)/.exec(rest)?.[1];
  if (plainSchemes.includes(protocol) && !authority) {
    throw malformed("host", `is missing. Write it after "${protocol}://"`);
  }
  if (rest === "" || rest === "//") {
    throw malformed("address", "is missing");
  }
  if (URL.canParse(url)) {
    return url;
  }
  if (URL.canParse(`${protocol}://${authority?.replace(/:[^:@\]]*$/, "")}`)) {
    throw malformed("port", 'has to be a number up to 65535. In a password, percent-encode "/", "?" and "#"');
  }
  throw malformed("host", "is neither a name nor an IP address");
}

/** A "+" stays a plus, as in RFC 3986: keys in base64 hold them. */
function parseOptions(query: string): Record<string, string> {
  const options = new Map<string, string>();
  for (const [index, pair] of query.split("&").filter(Boolean).entries()) {
    const part = `query is faulty: option ${index + 1}`;
    const [name, value = ""] = splitAtFirst(pair, "=").map((half) => half && percentDecode(half, part));
    if (!name) {
      throw malformed(part, "has no name");
    }
    if (options.has(name)) {
      throw malformed(part, "repeats the name of an earlier one");
    }
    options.set(name, value);
  }
  return Object.fromEntries(options);
}

function percentDecode(text: string, part: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw malformed(part, 'has a "%" that starts no UTF-8 escape. Write a percent sign as "%25"');
  }
}
