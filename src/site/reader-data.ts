/** What a page tells its script, as JSON in the `data-reader` attribute of `<main>`. Paths start at the site's root. */
export interface ReaderData {
  /** The anchors of the definitions on this page. */
  terms?: string[];
  evidence?: EvidenceSource;
}

/** The script fetches these files when a reader first asks for evidence. */
export interface EvidenceSource {
  /** The anchors on this page that get a button. */
  anchors: string[];
  requirements: string;
  cases?: string;
  hasChecker: boolean;
}
