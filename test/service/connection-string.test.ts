import { inspect } from "node:util";
import { expect, test } from "vitest";
import { ConnectionString } from "../../src/service/index.js";

test("reads three parts, with raw spaces and quotes in the options", () => {
  const text = "eip155+openrpc+https://node.example.org/?mnemonic=one two three&path=m/44'/60'/0'/0/0";
  expect({ ...ConnectionString.build(text) }).toEqual({
    chain: "eip155",
    messagingProtocol: "openrpc",
    transportProtocol: "https",
    transport: "https://node.example.org/",
    options: { mnemonic: "one two three", path: "m/44'/60'/0'/0/0" },
  });
});

test("uses a plain URL whole", () => {
  const transport = "wss://ann:pw@node.example.org:8546/v1?key=a+b";
  expect({ ...ConnectionString.build(transport) }).toEqual({
    transportProtocol: "wss",
    transport,
    options: {},
  });
});

test("decodes escapes, and keeps plus signs, equals signs and odd names", () => {
  const { options } = ConnectionString.build("a+b+ws://[::1]:1/?key=q+r/s==&x=%26%23&flag&&__proto__=p");
  expect(Object.entries(options)).toEqual([
    ["key", "q+r/s=="],
    ["x", "&#"],
    ["flag", ""],
    ["__proto__", "p"],
  ]);
});

test("takes any case in the scheme, and a transport that has no host", () => {
  expect(ConnectionString.build(" BIP122+OpenRPC+ipc:/run/node.ipc\n")).toMatchObject({
    chain: "bip122",
    transport: "ipc:/run/node.ipc",
  });
});

test.each([
  ["", "scheme is missing"],
  ["example.org/?k=SECRET:1", "scheme is missing"],
  ["ftp://example.org/?k=SECRET", "scheme has to be"],
  ["eip155+https://example.org/?k=SECRET", "scheme has to be"],
  ["a+b+c+https://example.org/", "scheme has to be"],
  ["155+openrpc+https://example.org/?k=SECRET", "chain has to be a letter"],
  ["eip155++https://example.org/?k=SECRET", "messaging protocol is empty"],
  ["eip155+openrpc+ht_tp://example.org/", "transport has to be a letter"],
  ["eip155+openrpc+https://?k=SECRET", "host is missing"],
  ["https:example.org", "host is missing"],
  ["a+b+ipc:?k=SECRET", "address is missing"],
  ["https://ann:SECRET@exa mple.org/", "host is neither"],
  ["https://ann:SECRET@example.org:99999/", "port has to be"],
  ["https://ann:SECRET/x@example.org/", "In a password"],
  ["a+b+https://example.org/?k=SECRET#more", "fragment"],
  ["a+b+https://example.org/?k=SECRET%zz", 'option 1 has a "%"'],
  ["a+b+https://example.org/?k=1&=SECRET", "option 2 has no name"],
  ["a+b+https://example.org/?SECRET=1&SECRET=2", "option 2 repeats"],
])("names the faulty part of %j, and no secret", (text, fault) => {
  expect(() => ConnectionString.build(text)).toThrow(fault);
  expect(() => ConnectionString.build(text)).not.toThrow(/secret/i);
});

test.each(["a+b+https", "https"])("shows no secret of a %s string when it is logged", (scheme) => {
  const connection = ConnectionString.build(`${scheme}://ann:SECRET@example.org/v1?k=SECRET`);
  expect(String(connection)).toBe(`${scheme}://example.org/v1`);
  expect(JSON.stringify({ connection }) + inspect({ connection })).not.toContain("SECRET");
});
