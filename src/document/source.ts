import type { Content } from "../json/read/parse-file.js";

/** Gives a file's content, or undefined (or an `ENOENT` error) when there is none. Node's `readFile` fits. */
export type ReadFile = (url: URL) => Content | undefined | Promise<Content | undefined>;

/** Gives a remote document and its address after redirects, or undefined when the server has none. */
export type FetchDocument = (url: URL) => Promise<{ content: Content; url: string } | undefined>;

/** A schema that references find by its `$id`. */
export interface SuppliedSchema {
  file: string;
  url?: string | URL;
  content: Content;
}

/** How to name a document and reach what it refers to. Whatever is not given is not read. */
export interface SourceOptions {
  /** What findings call the document. By default, `openrpc.json`. */
  file?: string;
  /**
   * What its references resolve against. By default, `file` as a `file:` URL under the root.
   * With any other scheme, the document counts as remote and cannot refer to a local file.
   */
  url?: string | URL;
  readFile?: ReadFile;
  /** What findings call a file that `readFile` gave. By default, its path from the folder of `file`. */
  nameFile?: (url: URL) => string;
  fetch?: FetchDocument;
  schemas?: readonly SuppliedSchema[];
}

export interface DocumentSource extends SourceOptions {
  content: Content;
}
