import type { Command } from "commander";
import { examples, print } from "./output.js";
import { addRemoteOptions, type RemoteFlags } from "./remote-flags.js";

export function defineDiscover(program: Command): void {
  addRemoteOptions(program.command("discover"))
    .description("print a running service's OpenRPC document")
    .argument("<connection-string>", "an http, https, ws or wss URL, or chain+messaging+transport://…")
    .addHelpText(
      "after",
      examples(
        "discover http://localhost:3030 > openrpc.json",
        'discover eip155+openrpc+wss://node.example.org/ --header "Authorization: Bearer $TOKEN"',
      ),
    )
    .action(async (argument: string, flags: RemoteFlags) => {
      const { endpointOf, readWithProgress } = await import("./input-remote.js");
      const { documentText } = await import("../service/client/document-text.js");
      const source = await readWithProgress(endpointOf(argument, flags));
      print(await documentText(source));
    });
}
