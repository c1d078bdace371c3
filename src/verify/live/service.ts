import type { Content } from "../../json/read/parse-file.js";
import type { Finding } from "../../report/finding.js";
import { Endpoint } from "../../service/client/endpoint.js";
import type { ConnectOptions } from "../../service/client/options.js";
import { Findings } from "../findings.js";
import { Judge, type VerifyResult } from "../judge.js";
import { Methods } from "../methods.js";
import type { VerifyOptions } from "../verify.js";
import { Discovery } from "./discovery.js";
import { tryExamples } from "./examples.js";
import { tryProtocol } from "./protocol.js";
import { requirementStatuses } from "./requirements.js";
import { selectMethods } from "./samples.js";
import { Session, type TrafficRecord } from "./session.js";

export interface VerifyServiceOptions extends VerifyOptions, ConnectOptions {
  /** By default, the one that the service gives. */
  document?: Content;
  /** The methods whose example pairings are sent. `*` stands for any text. By default, none. */
  call?: readonly string[];
  record?: TrafficRecord;
  onProgress?(text: string): void;
}

/** Tests a running service. Rejects with a `JobError` when it cannot be reached, or there is no document. */
export async function verifyService(
  connectionString: string,
  options: VerifyServiceOptions = {},
): Promise<VerifyResult> {
  const { document, call = [], record, onProgress } = options;
  const endpoint = new Endpoint(connectionString, options);
  // A live run reports a missing method as an error of its own, `service-method`.
  const findings = new Findings({ "method-not-found": "off", ...options.rules });
  const given = document === undefined ? undefined : await Methods.load({ ...options, content: document });
  const session = new Session(endpoint, record, onProgress);
  const discovery = await Discovery.run(session, options);
  const judge = new Judge(given ?? (await discovery.methods()), findings);
  const selected = selectMethods(judge.methods, call);
  await discovery.judge(judge);
  await tryProtocol(session, judge);
  await tryExamples(session, judge, selected);
  const result = judge.finish();
  const { text } = judge.methods.context.document.root.file;
  const hidesDocument = endpoint.withoutSecrets(text) !== text;
  return {
    summary: { ...result.summary, requirements: requirementStatuses(judge, result.findings) },
    findings: result.findings.map((finding) => withoutSecrets(finding, endpoint, hidesDocument)),
  };
}

/** The excerpts of the traffic hold none already. One of the document could hold a part of one. */
function withoutSecrets(finding: Finding, endpoint: Endpoint, hidesDocument: boolean): Finding {
  const { message, pointer = "", related } = finding;
  const safe = {
    ...finding,
    message: endpoint.withoutSecrets(message),
    pointer: endpoint.withoutSecrets(pointer),
  };
  return related && hidesDocument
    ? { ...safe, related: related.map(({ excerpt, ...place }) => place) }
    : safe;
}
